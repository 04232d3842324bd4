package org.kartotek.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;

/** One row of a file, by field. */
record Row(Sheet.Line line, Mapping mapping) {
    private static final Set<String> YES = Set.of("true", "yes", "1", "x");
    private static final Set<String> NO = Set.of("false", "no", "0");
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})(?:[T ][0-9]{1,2}:[0-9:.]+ ?(?:Z|[+-][0-9:]+)?)?");

    /** What the file says, without the default. */
    String cell(String field) {
        return mapping.cell(line, field);
    }

    String value(String field) {
        return cell(field).isEmpty() ? mapping.fallback(field) : cell(field);
    }

    Optional<String> given(String field) {
        return Optional.of(value(field)).filter(value -> !value.isEmpty());
    }

    /** A cell of nothing but separators is refused, since reading it as empty could lift a restriction. */
    List<String> list(String field) {
        List<String> items = Arrays.stream(value(field).split("\\|", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty() && !value(field).isEmpty()) {
            throw Refusal.invalid(field, "unknown_party", Input.label(field), Input.quoted(value(field)));
        }
        return items;
    }

    Optional<Boolean> flag(String field) {
        return given(field).map(Folding::name).map(value -> {
            if (!YES.contains(value) && !NO.contains(value)) {
                throw Refusal.invalid(field, "invalid_value.yesNo", Input.label(field), Input.quoted(value));
            }
            return YES.contains(value);
        });
    }

    /** Dates that start with the year are put in ISO form. Any other is passed on to be refused, not guessed at. */
    String date() {
        Matcher date = YEAR_FIRST.matcher(value("date"));
        return date.matches()
                ? String.format(
                        Locale.ROOT,
                        "%s-%02d-%02d",
                        date.group(1),
                        Integer.parseInt(date.group(2)),
                        Integer.parseInt(date.group(3)))
                : value("date");
    }
}
