package org.kartotek.mail.parsing;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;

/** Opens a mail that an editor or an old program has saved in its own way. */
final class MailBytes {
    private static final int LOOKED_AT = 65_536;
    private static final Pattern BEFORE_HEADERS = Pattern.compile("(\\xEF\\xBB\\xBF)?\\s*+");

    private static final Pattern HEADER = Pattern.compile("[!-9;-~]++[ \\t]*+:(?!//)");

    /** Lines that end in a carriage return alone, as on the first Macs. */
    private static final class WithLineFeeds extends FilterInputStream {
        WithLineFeeds(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            return next == '\r' ? '\n' : next;
        }

        @Override
        public int read(byte[] bytes, int start, int length) throws IOException {
            int count = super.read(bytes, start, length);
            for (int at = start; at < start + count; at++) {
                bytes[at] = bytes[at] == '\r' ? (byte) '\n' : bytes[at];
            }
            return count;
        }
    }

    private MailBytes() {}

    static InputStream open(Path mail) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(mail));
        in.mark(LOOKED_AT);
        String start = new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, StandardCharsets.UTF_16))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
        Matcher blank = BEFORE_HEADERS.matcher(start);
        in.skipNBytes(blank.lookingAt() ? blank.end() : 0);
        if (start.contains("\r\r") && !start.contains("\n")) {
            return new WithLineFeeds(in);
        }
        int missing = missingEmptyLine(start.substring(blank.end()));
        if (missing <= 0) {
            return in;
        }
        byte[] headers = Arrays.copyOf(in.readNBytes(missing), missing + 1);
        headers[missing] = '\n';
        return new SequenceInputStream(new ByteArrayInputStream(headers), in);
    }

    static boolean beginsWithHeader(Path file) throws IOException {
        return HEADER.matcher(new String(MailContent.beginning(file), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    /** Where the body begins, if no empty line comes before it. The parser would drop it as broken headers. */
    private static int missingEmptyLine(String start) {
        int afterHeaders = -1;
        int at = 0;
        for (String line : start.split("\n", -1)) {
            if (line.matches("\r?") || at + line.length() >= LOOKED_AT / 2) {
                break;
            }
            if (line.startsWith("--")) {
                return at;
            }
            if (HEADER.matcher(line).lookingAt()) {
                afterHeaders = -1;
            } else if (afterHeaders < 0 && !Character.isWhitespace(line.charAt(0))) {
                afterHeaders = at;
            }
            at += line.length() + 1;
        }
        // A stray line would spoil an encoded body.
        return start.substring(0, Math.min(at, start.length())).matches("(?is).*encoding: *base64.*")
                ? -1
                : afterHeaders;
    }
}
