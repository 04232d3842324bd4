package org.kartotek.mail.parsing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kartotek.common.TextFolding;

/**
 * Decodes the text of a header. Mime4j's decoder takes one encoded word at a time, and so garbles a letter that is split
 * between two.
 *
 * @param usualCharset that of the mail's body, for bytes that stand in a header unencoded
 */
record HeaderText(TextDecoder decoder, String usualCharset) {
    /** A word may hold spaces, and the last may have been cut off. */
    private static final Pattern WORD = Pattern.compile("=\\?([^?\\s*]*)[^?\\s]*\\?([bBqQ])\\?(.*?)(?:\\?=|\\??$)");

    /** {@code raw} has a character for each byte. */
    String decode(String raw) {
        StringBuilder text = new StringBuilder();
        ByteArrayOutputStream pending = new ByteArrayOutputStream();
        String charset = "";
        int done = 0;
        Matcher word = WORD.matcher(raw);
        while (word.find()) {
            String between = raw.substring(done, word.start());
            boolean follows = done > 0 && between.isBlank();
            if (!follows || !charset.equalsIgnoreCase(word.group(1))) {
                text.append(decoder.decode(pending.toByteArray(), charset)).append(follows ? "" : unencoded(between));
                pending.reset();
            }
            charset = word.group(1);
            pending.writeBytes(
                    word.group(2).equalsIgnoreCase("b")
                            ? base64(word.group(3))
                            : unescape(word.group(3).replace('_', ' '), '='));
            done = word.end();
        }
        text.append(decoder.decode(pending.toByteArray(), charset)).append(unencoded(raw.substring(done)));
        return text.toString().replaceAll("[\\p{Cc}]+", " ").strip();
    }

    /** It passes over what does not belong, and needs no padding. */
    static byte[] base64(String text) {
        String letters = text.replaceAll("[^A-Za-z0-9+/]", "");
        return Base64.getDecoder()
                .decode(letters.length() % 4 == 1 ? letters.substring(0, letters.length() - 1) : letters);
    }

    /** The sign and two hexadecimal digits stand for a byte. Any other use of the sign stays as it is. */
    static byte[] unescape(String text, char sign) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            boolean isEscape = text.charAt(at) == sign
                    && at + 2 < text.length()
                    && HexFormat.isHexDigit(text.charAt(at + 1))
                    && HexFormat.isHexDigit(text.charAt(at + 2));
            bytes.write(isEscape ? HexFormat.fromHexDigits(text, at + 1, at + 3) : text.charAt(at));
            at += isEscape ? 3 : 1;
        }
        return bytes.toByteArray();
    }

    private String unencoded(String raw) {
        if (TextFolding.isAscii(raw) && raw.indexOf('\u001B') < 0) {
            return raw;
        }
        boolean isOfBytes = !usualCharset.toLowerCase(Locale.ROOT).matches(".*utf-?(7|16|32).*");
        return decoder.decode(raw.getBytes(StandardCharsets.ISO_8859_1), isOfBytes ? usualCharset : "");
    }
}
