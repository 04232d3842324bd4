package org.kartotek.mail.parsing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header such as {@code text/plain; charset=utf-8}. Quotation marks and semicolons may be missing. */
record HeaderValue(String value, Map<String, String> parameters) {
    private static final Pattern VALUE =
            Pattern.compile("[\\s\"]*+(?:\\([^)]*\\)\\s*)?([\\w.+-]*+(?:\\s*/\\s*[\\w.+-]*+)?)(?!\\s*=)");
    private static final Pattern NAME = Pattern.compile("(?<![\\w*.-])([\\w*.-]++)\\s*+=\\s*+");

    /** {@code raw} has a character for each byte, and so have the parameters. */
    static HeaderValue of(String raw) {
        Matcher value = VALUE.matcher(raw);
        boolean hasValue = value.lookingAt();
        Map<String, String> parameters = new HashMap<>();
        Matcher name = NAME.matcher(raw);
        for (int at = hasValue ? value.end() : 0; at < raw.length() && name.find(at); ) {
            boolean isQuoted = raw.startsWith("\"", name.end());
            int start = name.end() + (isQuoted ? 1 : 0);
            at = isQuoted ? endOfQuoted(raw, start) : endOfUnquoted(raw, start);
            String text = raw.substring(start, at);
            parameters.putIfAbsent(
                    name.group(1).toLowerCase(Locale.ROOT),
                    isQuoted ? text.replaceAll("\\\\([\"\\\\])", "$1") : text.strip());
        }
        return new HeaderValue(
                hasValue ? value.group(1).replaceAll("\\s", "").toLowerCase(Locale.ROOT) : "", parameters);
    }

    /** For a parameter that is a word in ASCII. */
    String word(String name) {
        String text = parameters.getOrDefault(name, String.join("", pieces(name).values()));
        return text.strip().replaceFirst("^'(.*'(?=.))?", "").split("[\\s'(\"]", -1)[0];
    }

    String boundary() {
        String text = parameters.getOrDefault(
                "boundary", String.join("", pieces("boundary").values()));
        return parameters.containsKey("boundary*") ? text.replaceFirst("^[^']*'[^']*'", "") : text.stripTrailing();
    }

    /** For a parameter that may be encoded, and split into numbered pieces as RFC 2231 says. */
    String text(String name, HeaderText headerText) {
        SortedMap<Integer, String> pieces = pieces(name);
        String joined = String.join("", pieces.values());
        boolean isEncoded =
                parameters.keySet().stream().anyMatch(key -> key.startsWith(name + "*") && key.endsWith("*"));
        if (!isEncoded || joined.startsWith("=?")) {
            return headerText.decode(pieces.isEmpty() ? parameters.getOrDefault(name, "") : joined);
        }
        String[] charsetAndText = joined.split("'", 3);
        boolean hasCharset = charsetAndText.length == 3;
        return headerText
                .decoder()
                .decode(
                        HeaderText.unescape(hasCharset ? charsetAndText[2] : joined, '%'),
                        hasCharset ? charsetAndText[0] : "")
                .strip();
    }

    private SortedMap<Integer, String> pieces(String name) {
        SortedMap<Integer, String> pieces = new TreeMap<>();
        Pattern piece = Pattern.compile(name + "\\*([0-9]{0,4})\\*?");
        parameters.forEach((key, text) -> {
            Matcher number = piece.matcher(key);
            if (number.matches()) {
                pieces.put(Integer.parseInt("0" + number.group(1)), text);
            }
        });
        return pieces;
    }

    private static int endOfQuoted(String raw, int start) {
        int at = start;
        while (at < raw.length() && raw.charAt(at) != '"') {
            at += raw.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, raw.length());
    }

    private static int endOfUnquoted(String raw, int start) {
        int end = raw.indexOf(';', start);
        return end < 0 ? raw.length() : end;
    }
}
