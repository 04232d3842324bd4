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

/** What one e-mail may take of memory, counted in characters. Attachments go to disk, and cost only their headers. */
final class EmailMemoryLimit {
    private static final int MOST_PARTS = 200;

    /** A parser makes objects of each line of a header, and of each tag of HTML. */
    private static final int OBJECT_COST = 64;

    private static final int BUFFER = 8_192;

    /** Enough of a line to tell whether it is a boundary. */
    private static final int LINE_START = 1_000;

    private long left = Limits.EMAIL_CHARACTERS;
    private int parts = 1;

    /** The mail library holds the preamble and the headers of every part, however many, so they are counted first. */
    void chargeStructure(Part multipart) throws MessagingException, IOException {
        Structure structure = new Structure(new ContentType(multipart.getContentType()).getParameter("boundary"));
        try (InputStream content = multipart.getInputStream()) {
            byte[] buffer = new byte[BUFFER];
            for (int count = content.read(buffer); count >= 0 && !structure.ended; count = content.read(buffer)) {
                for (int at = 0; at < count && !structure.ended; at++) {
                    structure.take((char) Byte.toUnsignedInt(buffer[at]));
                }
            }
        }
    }

    /** As much of the part's text as there is room for. */
    String text(Part part) throws MessagingException, IOException {
        boolean html = part.isMimeType("text/html");
        Charset charset = charset(part);
        StringBuilder text = new StringBuilder();
        try (Reader in = new BufferedReader(new InputStreamReader(part.getInputStream(), charset))) {
            for (int letter = in.read(); letter >= 0; letter = in.read()) {
                left -= html && letter == '<' ? OBJECT_COST : 1;
                if (left < 0 && !Character.isLowSurrogate((char) letter)) {
                    break;
                }

                text.append((char) letter);
            }
        }
        return text.toString();
    }

    /** Whether some text has been left out. */
    boolean isUsedUp() {
        return left < 0;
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
    private final class Structure {
        private final StringBuilder line = new StringBuilder();
        private @Nullable String boundary;
        private boolean inHeaders;
        private boolean inBody;
        private boolean ended;
        private char previous;

        Structure(@Nullable String boundary) {
            this.boundary = boundary == null ? null : "--" + boundary;
        }

        void take(char letter) {
            boolean endsLine = letter == '\r' || (letter == '\n' && previous != '\r');
            previous = letter;
            if (!inBody) {
                left -= endsLine ? OBJECT_COST : 1;
            }
            if (left < 0 || (boundary != null && boundary.length() >= LINE_START)) {
                throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.email").at("file");
            }
            if (endsLine) {
                endLine(line.toString());
                line.setLength(0);
            } else if (letter != '\n' && line.length() < LINE_START) {
                line.append(letter);
            }
        }

        private void endLine(String text) {
            String trimmed = text.stripTrailing();
            // With none named, the library takes the first line that looks like a boundary.
            if (boundary == null && trimmed.startsWith("--") && !trimmed.matches("-+")) {
                boundary = trimmed;
            }
            if (inHeaders) {
                inBody = text.isEmpty();
                inHeaders = !inBody;
            } else if (boundary != null && trimmed.equals(boundary.stripTrailing())) {
                inHeaders = true;
                inBody = false;
                if (++parts > MOST_PARTS) {
                    throw Refusal.invalid("file", "unreadable_file.parts", MOST_PARTS);
                }
            } else if (inBody && boundary != null) {
                ended = text.startsWith(boundary + "--");
            }
        }
    }
}
