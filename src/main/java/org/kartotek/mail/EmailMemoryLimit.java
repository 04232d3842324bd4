package org.kartotek.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeUtility;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Limits the memory that reading one e-mail takes, counted in characters. Attachments go to disk, and cost only their headers. */
final class EmailMemoryLimit {
    private static final int MAX_PARTS = 200;

    /** The cost of a header line or an HTML tag, for each of which a parser makes objects. */
    private static final int OBJECT_COST = 64;

    private static final int BUFFER_BYTES = 8_192;

    /** This much of a line is enough to tell whether it is a boundary. */
    private static final int MAX_LINE_LENGTH = 1_000;

    private long remaining = Limits.EMAIL_CHARACTERS;
    private int parts = 1;

    /** The mail library holds the preamble and the headers of every part, however many, so they are counted first. */
    void countStructure(Part multipart) throws MessagingException, IOException {
        StructureCounter counter =
                new StructureCounter(new ContentType(multipart.getContentType()).getParameter("boundary"));
        try (InputStream content = multipart.getInputStream()) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = content.read(buffer); count >= 0 && !counter.ended; count = content.read(buffer)) {
                for (int at = 0; at < count && !counter.ended; at++) {
                    counter.accept((char) Byte.toUnsignedInt(buffer[at]));
                }
            }
        }
    }

    /** Reads as much of the part's text as the limit allows. */
    String readText(Part part) throws MessagingException, IOException {
        boolean html = part.isMimeType("text/html");
        Charset charset = charset(part);
        StringBuilder text = new StringBuilder();
        try (Reader in = new BufferedReader(new InputStreamReader(part.getInputStream(), charset))) {
            for (int character = in.read(); character >= 0; character = in.read()) {
                remaining -= html && character == '<' ? OBJECT_COST : 1;
                if (remaining < 0 && !Character.isLowSurrogate((char) character)) {
                    break;
                }

                text.append((char) character);
            }
        }
        return text.toString();
    }

    /** Whether some text has been left out. */
    boolean isUsedUp() {
        return remaining < 0;
    }

    private static Charset charset(Part part) throws MessagingException {
        String name = Objects.toString(new ContentType(part.getContentType()).getParameter("charset"), "us-ascii");
        try {
            return Charset.forName(MimeUtility.javaCharset(name));
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("file", "unreadable_file.email");
        }
    }

    /** Follows a multipart's lines, to tell its preamble and headers from the bodies. */
    private final class StructureCounter {
        private final StringBuilder line = new StringBuilder();
        private @Nullable String boundary;
        private boolean inHeaders;
        private boolean inBody;
        private boolean ended;
        private char previous;

        StructureCounter(@Nullable String boundary) {
            this.boundary = boundary == null ? null : "--" + boundary;
        }

        void accept(char character) {
            boolean endsLine = character == '\r' || (character == '\n' && previous != '\r');
            previous = character;
            if (!inBody) {
                remaining -= endsLine ? OBJECT_COST : 1;
            }
            if (remaining < 0 || (boundary != null && boundary.length() >= MAX_LINE_LENGTH)) {
                throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.email").atField("file");
            }
            if (endsLine) {
                endLine(line.toString());
                line.setLength(0);
            } else if (character != '\n' && line.length() < MAX_LINE_LENGTH) {
                line.append(character);
            }
        }

        private void endLine(String text) {
            String trimmed = text.stripTrailing();
            // If the header names no boundary, the library takes the first line that looks like a boundary.
            if (boundary == null && trimmed.startsWith("--") && !trimmed.matches("-+")) {
                boundary = trimmed;
            }
            if (inHeaders) {
                inBody = text.isEmpty();
                inHeaders = !inBody;
            } else if (boundary != null && trimmed.equals(boundary.stripTrailing())) {
                inHeaders = true;
                inBody = false;
                if (++parts > MAX_PARTS) {
                    throw Refusal.invalid("file", "unreadable_file.parts", MAX_PARTS);
                }
            } else if (inBody && boundary != null) {
                ended = text.startsWith(boundary + "--");
            }
        }
    }
}
