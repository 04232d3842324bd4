package org.kartotek.letters.templates;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** The fields that a template can have, each written in double braces. */
public final class TemplateFields {

    public static final List<String> NAMES = List.of(
            "recipient.name",
            "recipient.address",
            "recipient.email",
            "recipient.identifier",
            "case.number",
            "case.title",
            "record.number",
            "record.title",
            "date",
            "caseWorker.name",
            "caseWorker.email",
            "unit.name",
            "authority.name");

    private static final Pattern FIELD = Pattern.compile("\\{\\{([^{}]*+)}}");

    private TemplateFields() {}

    public static List<String> in(String text) {
        return FIELD.matcher(text)
                .results()
                .map(field -> field.group(1).strip())
                .distinct()
                .toList();
    }

    /** Refuses the fields that do not exist, by name, and a field that is never closed. */
    static String checked(String formField, String text) {
        requireKnown(formField, in(text));
        String rest = FIELD.matcher(text).replaceAll("");
        if (rest.contains("{{")) {
            throw Refusal.invalid(
                    formField,
                    "unknown_template_field.open",
                    Input.quoted(rest.substring(rest.indexOf("{{"))
                            .lines()
                            .findFirst()
                            .orElseThrow()));
        }
        return text;
    }

    static void requireKnown(String formField, List<String> used) {
        String unknown = used.stream()
                .filter(name -> !NAMES.contains(name))
                .limit(NAMES.size())
                .map(Input::quoted)
                .collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            throw Refusal.invalid(formField, "unknown_template_field", unknown, String.join(", ", NAMES));
        }
    }

    /** A value is put in as it is, and never read for fields itself. */
    public static String fill(String text, Map<String, String> values) {
        return FIELD.matcher(text)
                .replaceAll(field -> Matcher.quoteReplacement(
                        values.getOrDefault(field.group(1).strip(), "")));
    }

    /** As {@link #fill}, but a line whose fields are all empty is left out, so that no label stands alone. */
    public static String fillLines(String text, Map<String, String> values) {
        return text.lines()
                .filter(line -> in(line).isEmpty()
                        || in(line).stream()
                                .anyMatch(name -> !values.getOrDefault(name, "").isEmpty()))
                .map(line -> fill(line, values))
                .collect(Collectors.joining("\n"));
    }
}
