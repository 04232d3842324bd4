package org.kartotek.mail.rtf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import org.apache.tika.exception.TikaException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MimeTypes;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.microsoft.rtf.RTFParser;
import org.apache.tika.sax.ToHTMLContentHandler;
import org.apache.tika.sax.XHTMLContentHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Turns RTF that was typed as such into HTML. Tika knows its symbols and the character set of each font, and rtf-to-html does not. */
public final class NativeRtfConverter implements EmbeddedDocumentExtractor {
    /** HTML would run lines together, and the cells of a table, which Tika parts with tabs. */
    private static final class Html extends ToHTMLContentHandler {
        /** These line breaks only lay out the markup. */
        @Override
        public void ignorableWhitespace(char[] spaces, int start, int length) {}

        @Override
        public void characters(char[] letters, int start, int length) throws SAXException {
            String[] lines =
                    new String(letters, start, length).replace('\t', '\u2003').split("\n", -1);
            for (int at = 0; at < lines.length; at++) {
                if (at > 0) {
                    startElement(XHTMLContentHandler.XHTML, "br", "br", new AttributesImpl());
                    endElement(XHTMLContentHandler.XHTML, "br", "br");
                }
                super.characters(lines[at].toCharArray(), 0, lines[at].length());
            }
        }
    }

    private NativeRtfConverter() {}

    public static String toHtml(byte[] rtf) throws IOException, SAXException, TikaException {
        ContentHandler html = new Html();
        ParseContext context = new ParseContext();
        context.set(EmbeddedDocumentExtractor.class, new NativeRtfConverter());
        new RTFParser().parse(new ByteArrayInputStream(rtf), html, new Metadata(), context);
        return html.toString();
    }

    @Override
    public boolean shouldParseEmbedded(Metadata metadata) {
        return true;
    }

    @Override
    public void parseEmbedded(InputStream image, ContentHandler html, Metadata metadata, boolean withName)
            throws IOException, SAXException {
        byte[] bytes = image.readAllBytes();
        String type = MimeTypes.getDefaultMimeTypes()
                .detect(new ByteArrayInputStream(bytes), new Metadata())
                .toString();
        if (!type.matches("image/(png|jpeg|gif)")) {
            return;
        }
        AttributesImpl attributes = new AttributesImpl();
        String source = "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
        attributes.addAttribute("", "src", "src", "CDATA", source);
        html.startElement(XHTMLContentHandler.XHTML, "img", "img", attributes);
        html.endElement(XHTMLContentHandler.XHTML, "img", "img");
    }
}
