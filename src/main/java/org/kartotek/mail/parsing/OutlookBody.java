package org.kartotek.mail.parsing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hmef.CompressedRTF;
import org.apache.tika.exception.TikaException;
import org.bbottema.rtftohtml.OutlookRtfToHtmlConverter;
import org.kartotek.mail.rtf.NativeRtfConverter;
import org.kartotek.mail.rtf.RtfFontDecoder;
import org.xml.sax.SAXException;

/** Chooses among the bodies that Outlook keeps: HTML, RTF, which often has the HTML inside it, and plain text. */
final class OutlookBody {
    private static final int LOOKED_AT = 400;

    private final MailContent content;
    private final String html;
    private final byte[] compressedRtf;
    private final String plain;

    OutlookBody(MailContent content, String html, byte[] compressedRtf, String plain) {
        this.content = content;
        this.html = html;
        this.compressedRtf = compressedRtf;
        this.plain = plain;
    }

    List<BodyText> texts() {
        BodyText chosen = content.text(true, html);
        if (chosen.isBlank()) {
            chosen = content.text(true, htmlOfRtf());
        }
        if (chosen.isBlank()) {
            chosen = content.text(false, plain);
        }
        return chosen.isBlank() ? List.of() : List.of(chosen);
    }

    /** Is empty where the plain text says the same. */
    private String htmlOfRtf() {
        if (compressedRtf.length == 0) {
            return "";
        }
        try {
            CompressedRTF unpacker = new CompressedRTF();
            byte[] padded = unpacker.decompress(new ByteArrayInputStream(compressedRtf));
            byte[] rtf = Arrays.copyOf(padded, Math.min(padded.length, unpacker.getDeCompressedSize()));
            String start = new String(rtf, 0, Math.min(rtf.length, LOOKED_AT), StandardCharsets.ISO_8859_1);
            if (start.contains("\\fromtext") && !plain.isBlank()) {
                return "";
            }
            String converted = start.contains("\\fromhtml") ? "" : NativeRtfConverter.toHtml(rtf);
            // Tika takes all that comes before the first paragraph mark for the header, so it can miss a short text.
            return new BodyText(true, converted).isBlank()
                    ? new OutlookRtfToHtmlConverter().toHtml(RtfFontDecoder.inUnicode(rtf))
                    : converted;
        } catch (IOException | SAXException | TikaException | RuntimeException damaged) {
            content.warn(MailWarning.DAMAGED);
            return "";
        }
    }
}
