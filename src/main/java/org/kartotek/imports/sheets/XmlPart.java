package org.kartotek.imports.sheets;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;

/** One XML file inside a workbook, read an element at a time and never held whole. */
final class XmlPart implements AutoCloseable {
    /** The most that one step may read, since the parser holds a tag or a comment whole. */
    private static final long STEP_BYTES = 8 * Limits.MEBIBYTE;

    private static final int DEPTH = 100;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private long readInStep;

    XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.stream()
                .filter(found -> found.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(Zips::damaged);
        bytes = new FilterInputStream(Zips.content(zip, entry)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                readInStep += count;
                if (readInStep > STEP_BYTES) {
                    throw Zips.damaged();
                }
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEPTH);
        // With no DTD the only entities are &amp; and its like, which the JDK would stop at 100,000.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the start of the next element. Returns false at the end of the parent with this name, or of the file. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (step() && !(xml.isEndElement() && name().equals(parent))) {
            if (xml.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    String name() {
        return xml.getLocalName();
    }

    String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** For a name that is kept in memory, which a file could otherwise make any length. */
    String shortAttribute(String name) {
        return Input.shortened(attribute(name), Limits.NAME);
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** The text of this element's {@code t} and {@code v} parts, without phonetic guides. It stops growing once it is too long for a cell. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Deque<String> open = new ArrayDeque<>(List.of(name()));
        while (!open.isEmpty() && step()) {
            if (xml.isStartElement()) {
                open.push(name());
            } else if (xml.isEndElement()) {
                open.pop();
            } else if (xml.isCharacters()
                    && text.length() <= Limits.TEXT
                    && !open.contains("rPh")
                    && (open.getFirst().equals("t") || open.getFirst().equals("v"))) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.indexOf("_x") < 0 || text.length() > Limits.TEXT
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Whether an attribute of that name, in any namespace, has the value. */
    boolean hasAttribute(String name, String value) {
        return IntStream.range(0, xml.getAttributeCount())
                .anyMatch(at -> xml.getAttributeLocalName(at).equals(name)
                        && xml.getAttributeValue(at).equals(value));
    }

    /** Reads a count, which is 1 if the attribute is left out. */
    int count(String name) {
        return attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(name)));
    }

    /** Moves to the end of this element. */
    void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0 && step(); ) {
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }

    /** The OpenDocument paragraphs in this element, without comments and drawings. The text stops growing once it is too long for a cell. */
    Optional<String> paragraphs() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean found = false;
        for (int depth = 1; depth > 0 && step(); ) {
            String next = "";
            if (xml.isEndElement()) {
                depth--;
            } else if (xml.isCharacters() && depth > 1) {
                next = xml.getText();
            } else if (xml.isStartElement() && depth == 1 && !name().equals("p") && !name().equals("h")) {
                skip();
            } else if (xml.isStartElement()) {
                next = depth == 1 && found ? "\n" : spacing();
                found = true;
                depth++;
            }
            if (text.length() <= Limits.TEXT) {
                text.append(next);
            }
        }
        return found ? Optional.of(text.toString()) : Optional.empty();
    }

    private String spacing() {
        return switch (name()) {
            case "s" -> " ".repeat(Math.min(count("c"), Limits.NAME));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> "";
        };
    }

    private boolean step() throws XMLStreamException {
        readInStep = 0;
        return xml.hasNext() && xml.next() != XMLStreamConstants.END_DOCUMENT;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
