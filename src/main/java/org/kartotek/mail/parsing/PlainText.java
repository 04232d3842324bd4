package org.kartotek.mail.parsing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what mail programs do to plain text: wrapping its lines, and packing files into it. */
final class PlainText {
    private static final Pattern PACKED_FILE = Pattern.compile("(?m)^begin [0-7]{3,4} (.+)\\n([ -`\\n]*+)end$");

    private PlainText() {}

    static String of(String written, HeaderValue type, MailContent content) throws IOException {
        String text = written.replace("\r\n", "\n");
        if (type.value().equals("text/enriched") || type.value().equals("text/richtext")) {
            return text.replaceAll("<<|<param>[^<]*</param>|</?[A-Za-z0-9-]{1,60}>", "");
        }
        if (type.word("format").equalsIgnoreCase("flowed")) {
            // A line that ends in a space goes on in the next. Quoted lines keep their marks.
            String joint = type.word("delsp").equalsIgnoreCase("yes") ? "$1" : "$1 ";
            text = text.replaceAll("(?m)^(?!>|-- $)(.*) \\n(?![>\\n]|-- $)", joint);
        }
        StringBuilder rest = new StringBuilder();
        Matcher packed = PACKED_FILE.matcher(text);
        while (packed.find()) {
            content.attach(
                    content.store(uudecode(packed.group())), packed.group(1).strip(), "");
            packed.appendReplacement(rest, "");
        }
        return packed.appendTail(rest).toString();
    }

    /** Each line begins with its number of bytes, and each later character holds six bits. */
    static byte[] uudecode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.lines().filter(line -> line.matches("[!-`][ -`]*")).forEach(line -> {
            for (int at = 0; at < sixBits(line, 0); at++) {
                int first = 1 + at * Byte.SIZE / 6;
                int twelveBits = sixBits(line, first) << 6 | sixBits(line, first + 1);
                bytes.write(twelveBits >> (4 - at * Byte.SIZE % 6));
            }
        });
        return bytes.toByteArray();
    }

    private static int sixBits(String line, int at) {
        return at < line.length() ? (line.charAt(at) - ' ') & 0x3F : 0;
    }
}
