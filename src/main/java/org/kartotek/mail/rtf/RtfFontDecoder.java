package org.kartotek.mail.rtf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the letters of RTF as Unicode. Each font has its own character set, and rtf-to-html takes one for them all. */
public final class RtfFontDecoder {
    private static final Pattern FONT = Pattern.compile("\\\\f([0-9]{1,6})[^;{}]{0,60}?\\\\fcharset([0-9]{1,3})");

    /** An escaped sign, a letter in Unicode with its stand-in, a brace, a change of font, or a byte. */
    private static final Pattern TOKEN =
            Pattern.compile("\\\\[\\\\{}]|\\\\u-?[0-9]+ ?\\\\'..|[{}]|\\\\f([0-9]{1,6})|\\\\'(\\p{XDigit}{2})");

    /** By RTF's numbers for them. Sets with two bytes to a letter are left as they are. */
    private static final Map<String, String> CHARSETS = Map.of(
            "161", "windows-1253",
            "162", "windows-1254",
            "163", "windows-1258",
            "177", "windows-1255",
            "178", "windows-1256",
            "186", "windows-1257",
            "204", "windows-1251",
            "238", "windows-1250");

    private RtfFontDecoder() {}

    public static byte[] inUnicode(byte[] bytes) {
        String rtf = new String(bytes, StandardCharsets.ISO_8859_1);
        Map<String, String> byFont = new HashMap<>();
        String western = rtf.contains("\\ansicpg1252") ? "windows-1252" : "";
        FONT.matcher(rtf)
                .results()
                .forEach(font -> byFont.put(
                        font.group(1), font.group(2).equals("0") ? western : CHARSETS.getOrDefault(font.group(2), "")));
        Deque<String> outer = new ArrayDeque<>();
        String charset = "";
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Matcher token = TOKEN.matcher(rtf); token.find(); ) {
            if (token.group().equals("{")) {
                outer.push(charset);
            } else if (token.group().equals("}") && !outer.isEmpty()) {
                charset = outer.pop();
            } else if (token.group(1) != null) {
                charset = byFont.getOrDefault(token.group(1), "");
            } else if (token.group(2) != null && !charset.isEmpty()) {
                String letter = new String(HexFormat.of().parseHex(token.group(2)), Charset.forName(charset));
                out.append(rtf, copied, token.start())
                        .append("{\\uc0\\u")
                        .append((short) letter.charAt(0))
                        .append('}');
                copied = token.end();
            }
        }
        return out.append(rtf, copied, rtf.length()).toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
