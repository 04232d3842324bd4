package org.kartotek.mail.parsing;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.BodyDescriptorBuilder;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.util.ByteSequence;

/** The headers of one part, which also tell Mime4j how to read that part. Values have a character for each byte. */
final class MimeHeaders implements BodyDescriptor, BodyDescriptorBuilder {
    /** No more of a header than this is shown. */
    private static final int LONGEST = 30_000;

    /** A part has only one of the others, and the first counts. */
    private static final Set<String> LISTS = Set.of("to", "cc", "bcc");

    private static final Set<String> OF_A_MAIL = Set.of(
            "from", "to", "subject", "date", "received", "return-path", "message-id", "mime-version", "content-type");

    private final Map<String, String> values = new HashMap<>();
    private final MailContent content;
    private final String usualType;

    MimeHeaders(MailContent content, String usualType) {
        this.content = content;
        this.usualType = usualType;
    }

    boolean areOfAMail() {
        return OF_A_MAIL.stream().anyMatch(values::containsKey);
    }

    String raw(String name) {
        return values.getOrDefault(name, "");
    }

    HeaderValue value(String name) {
        return HeaderValue.of(raw(name));
    }

    @Override
    public Field addField(RawField field) {
        ByteSequence bytes = field.getRaw();
        content.countHeader(bytes.length());
        String line =
                new String(bytes.toByteArray(), 0, Math.min(bytes.length(), LONGEST), StandardCharsets.ISO_8859_1);
        String name = field.getName().strip().toLowerCase(Locale.ROOT);
        String value =
                line.substring(line.indexOf(':') + 1).replaceAll("[\\r\\n]", "").strip();
        values.merge(
                name,
                value,
                (first, next) ->
                        LISTS.contains(name) && first.length() + next.length() < LONGEST ? first + ", " + next : first);
        return field;
    }

    @Override
    public void reset() {
        values.clear();
    }

    @Override
    public BodyDescriptor build() {
        return this;
    }

    @Override
    public BodyDescriptorBuilder newChild() {
        return new MimeHeaders(content, getMimeType().equals("multipart/digest") ? "message/rfc822" : "text/plain");
    }

    /** A multipart that names no boundary is shown as text. */
    @Override
    public String getMimeType() {
        String type = value("content-type").value();
        if (type.startsWith("multipart")) {
            return getBoundary().isEmpty() ? "text/plain" : type.matches("multipart/.+") ? type : "multipart/mixed";
        }
        if (type.matches("|text/?|plain(/text)?")) {
            return type.isEmpty() ? usualType : "text/plain";
        }
        return type.matches(".+/.+") ? type : "application/octet-stream";
    }

    @Override
    public String getBoundary() {
        return value("content-type").boundary();
    }

    @Override
    public String getMediaType() {
        return getMimeType().split("/", -1)[0];
    }

    @Override
    public String getSubType() {
        return getMimeType().split("/", -1)[1];
    }

    @Override
    public String getCharset() {
        return value("content-type").word("charset");
    }

    @Override
    public String getTransferEncoding() {
        String letters =
                raw("content-transfer-encoding").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        if (letters.startsWith("quotedprint")) {
            return "quoted-printable";
        }
        return letters.startsWith("base64") ? "base64" : letters;
    }

    @Override
    public long getContentLength() {
        return -1;
    }
}
