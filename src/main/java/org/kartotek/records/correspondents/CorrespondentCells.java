package org.kartotek.records.correspondents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Correspondents as one text, for spreadsheets and the change log: {@code Name <e-mail> {address} [identifier]}, with a bar
 * between two. Only the name is needed. A backslash makes the next mark an ordinary character.
 */
public final class CorrespondentCells {

    private static final String MARKS = "\\|<>{}[]";
    private static final Pattern ESCAPED = Pattern.compile("\\\\([\\\\|<>{}@\\[\\]])");

    /** Mail programs put a comma or semicolon between two. */
    private static final Pattern AFTER_EMAIL = Pattern.compile("(@[^\\s<>{}\\[\\]@]*>\\s*+)[,;]");

    private CorrespondentCells() {}

    public static String write(List<Correspondent> all, CorrespondentRole role) {
        return Correspondents.inRole(all, role).stream()
                .map(one -> name(one)
                        + enclosed("<", one.email(), ">")
                        + enclosed("{", one.address(), "}")
                        + enclosed("[", one.identifier(), "]"))
                .collect(Collectors.joining(" | "));
    }

    /** Nothing is checked. Marks that enclose nothing at a name's end are part of the name. */
    public static List<Correspondent> read(String cell, CorrespondentRole role) {
        List<Correspondent> all = new ArrayList<>();
        String marks = AFTER_EMAIL
                .matcher(withoutEscapedMarks(cell))
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1)) + "|");
        for (int start = 0; start < cell.length(); ) {
            int bar = marks.indexOf('|', start);
            int end = bar < 0 ? cell.length() : bar;
            if (!cell.substring(start, end).isBlank()) {
                all.add(readOne(cell.substring(start, end).strip(), role));
            }
            start = end + 1;
        }
        return all;
    }

    /** For a history, which is a list and so masks identifiers. */
    public static String describe(String cell) {
        return read(cell, CorrespondentRole.PARTY).stream()
                .map(Correspondent::label)
                .collect(Collectors.joining("; "));
    }

    private static Correspondent readOne(String text, CorrespondentRole role) {
        String rest = text;
        Map<String, String> parts = new HashMap<>();
        for (String pair : List.of("[]", "{}", "<>")) {
            String marks = withoutEscapedMarks(rest);
            int open = marks.lastIndexOf(pair.charAt(0));
            boolean isEnclosed = open >= 0 && marks.endsWith(pair.substring(1));
            // "[unknown]" alone is a name, while an address in angle brackets may stand alone.
            if (isEnclosed && (pair.equals("<>") ? rest.indexOf('@', open) > 0 : open > 0)) {
                parts.put(pair, unescape(rest.substring(open + 1, rest.length() - 1)));
                rest = rest.substring(0, open).strip();
            }
        }
        String email = parts.getOrDefault("<>", !rest.contains("\\") && NewCorrespondent.isEmail(rest) ? rest : "");
        return new Correspondent(
                role,
                rest.isEmpty() ? email : unescape(rest),
                email,
                parts.getOrDefault("{}", ""),
                parts.getOrDefault("[]", ""));
    }

    /** A name that is an address would otherwise be read back as the e-mail address too. */
    private static String name(Correspondent one) {
        String name = escape(one.name());
        return one.email().isEmpty() && NewCorrespondent.isEmail(one.name()) ? name.replace("@", "\\@") : name;
    }

    private static String enclosed(String open, String text, String close) {
        return text.isEmpty() ? "" : " " + open + escape(text) + close;
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.chars()
                .forEach(next ->
                        escaped.append(MARKS.indexOf(next) < 0 ? "" : "\\").append((char) next));
        return escaped.toString();
    }

    private static String unescape(String text) {
        return ESCAPED.matcher(text).replaceAll("$1");
    }

    /** Of the same length, so that a mark's place in it is its place in the text. */
    private static String withoutEscapedMarks(String text) {
        return ESCAPED.matcher(text).replaceAll("__");
    }
}
