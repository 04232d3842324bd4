package org.kartotek.http.dav;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.kartotek.common.Refusal;

/**
 * What the portal uses of a request's XML.
 *
 * @param words the names of WebDAV's own elements outside {@code prop} and {@code owner}. There are none in an empty body
 * @param properties those that are asked for or set
 * @param owner the text that a lock's owner gives of itself
 */
record DavRequest(Set<String> words, List<QName> properties, String owner) {

    private static final int MOST_BYTES = 64 * 1024;

    static DavRequest read(InputStream in) throws IOException {
        byte[] body = in.readNBytes(MOST_BYTES);
        if (body.length == 0) {
            return new DavRequest(Set.of(), List.of(), "");
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(factory.createXMLStreamReader(new ByteArrayInputStream(body)));
        } catch (XMLStreamException malformed) {
            throw Refusal.invalid("file", "invalid_value.xml");
        }
    }

    private static DavRequest read(XMLStreamReader xml) throws XMLStreamException {
        Set<String> words = new HashSet<>();
        List<QName> properties = new ArrayList<>();
        StringBuilder owner = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    String word = DavXml.NAMESPACE.equals(xml.getNamespaceURI()) ? xml.getLocalName() : "";
                    if ("prop".equals(open.peek())) {
                        properties.add(xml.getName());
                    } else if (!open.contains("prop") && !open.contains("owner")) {
                        words.add(word);
                    }
                    open.push(word);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS -> owner.append(open.contains("owner") ? xml.getText() : "");
                case XMLStreamConstants.DTD -> throw new XMLStreamException("A document type is not allowed.");
                default -> {}
            }
        }
        return new DavRequest(words, properties, owner.toString().strip());
    }
}
