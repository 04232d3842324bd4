package org.kartotek.scim;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the forms of filter that directories send, and that the grammar of RFC 7644 lacks, into ones that it has. */
final class FilterRewriter {
    private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"";

    /** Quoted text is matched first, so that nothing inside it is taken for a comparison. */
    private static final Pattern COMPARISON = Pattern.compile(
            QUOTED
                    + "|(?<path>[\\w:.]++)(?:\\[(?<which>(?:" + QUOTED + "|[^\\]\"])*+)]\\.(?<part>\\w+))?"
                    + " +(?:pr\\b|(?<operator>eq|ne|co|sw|ew|gt|ge|lt|le) +(?<value>" + QUOTED + "|[^\\s\"()\\[\\]]+))",
            Pattern.CASE_INSENSITIVE);

    private FilterRewriter() {}

    static String toStandard(String filter) {
        Matcher found = COMPARISON.matcher(filter);
        return found.replaceAll(
                match -> Matcher.quoteReplacement(found.group("path") == null ? found.group() : comparison(found)));
    }

    private static String comparison(Matcher found) {
        String path = found.group("path");
        String part = found.group("part");
        String operator = found.group("operator");
        String test = operator == null
                ? " pr"
                : " " + operator + " " + value(part == null ? path : part, found.group("value"));
        if (part != null) {
            // In emails[type eq "work"].value eq "x", one and the same address must pass both tests.
            return path + "[(" + toStandard(found.group("which")) + ") and " + part + test + "]";
        }
        if (path.equalsIgnoreCase("department")) {
            return RequestedResource.ENTERPRISE + ":" + path + test;
        }
        // Comparing a list means comparing the values of its items.
        return operator != null && path.matches("(?i)members|emails") ? path + ".value" + test : path + test;
    }

    /** Some directories put quotes around a flag, or none around a text. No attribute here is a number. */
    private static String value(String attribute, String written) {
        String bare = written.replace("\"", "").toLowerCase(Locale.ROOT);
        if (attribute.matches("(?i)active|(emails\\.)?primary") && bare.matches("true|false")) {
            return bare;
        }
        return written.startsWith("\"") || bare.equals("null")
                ? written
                : TextNode.valueOf(written).toString();
    }
}
