package org.kartotek.common.input;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;

/** Checks of single values. Each refusal names the field. */
public final class Input {
    public static final int FIRST_YEAR = 1600;

    private static final int QUOTED_LENGTH = 80;

    private Input() {}

    public static String required(String field, @Nullable String value, int limit) {
        String text = optional(field, value, limit).strip();
        if (text.isEmpty()) {
            throw missing(field);
        }
        return text;
    }

    public static String optional(String field, @Nullable String value, int limit) {
        if (value == null) {
            return "";
        }
        if (value.length() > limit) {
            throw Refusal.invalid(field, "too_long", label(field), limit, value.length());
        }
        // Neither can be stored in every database, or written to every page.
        if (value.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw Refusal.invalid(field, "invalid_value.character", label(field));
        }
        return value;
    }

    public static String key(String field, String value) {
        if (!Party.isKey(value) || value.equals(".") || value.equals("..")) {
            throw Refusal.invalid(field, "invalid_value.key", label(field), quoted(value));
        }
        return value;
    }

    public static <E extends Enum<E> & Keyed> E choice(String field, @Nullable String value, Class<E> type) {
        return choice(field, value, List.of(type.getEnumConstants()));
    }

    public static <E extends Keyed> E choice(String field, @Nullable String value, List<E> allowed) {
        if (value == null || value.isEmpty()) {
            throw missing(field);
        }
        return allowed.stream()
                .filter(choice -> choice.key().equals(value))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        "invalid_value.choice",
                        label(field),
                        quoted(value),
                        shortened(
                                allowed.stream().map(Input::spelling).collect(Collectors.joining(", ")),
                                Limits.QUERY)));
    }

    /** A choice as a route spells it, or as a page labels it. */
    private static String spelling(Keyed choice) {
        return UserLocale.current().onPage() && Messages.hasLabel(choice) ? Messages.label(choice) : choice.key();
    }

    public static @Nullable LocalDate date(String field, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return null;
        }
        try {
            LocalDate date = LocalDate.parse(value.strip());
            if (date.getYear() >= FIRST_YEAR && date.getYear() <= 9999) {
                return date;
            }
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(field, "invalid_value.date", label(field), quoted(value));
        }
        throw Refusal.invalid(field, "invalid_value.year", label(field), quoted(value));
    }

    /** Checks the spelling alone. {@code Organisation.party} also checks that the party exists. */
    public static Party party(String field, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            throw missing(field);
        }
        return Party.parse(text).orElseThrow(() -> unknownParty(field, text));
    }

    public static Refusal unknownParty(String field, String text) {
        return Refusal.invalid(field, "unknown_party", label(field), quoted(text));
    }

    public static boolean flag(String field, @Nullable String value) {
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw Refusal.invalid(field, "invalid_value.flag", field);
        }
        return "true".equals(value);
    }

    /** Empty if the text is not a number that could be an id. It is then treated like any other unknown id. */
    public static OptionalLong id(String id) {
        return id.matches("[1-9][0-9]{0,17}") ? OptionalLong.of(Long.parseLong(id)) : OptionalLong.empty();
    }

    public static @Nullable String blankToNull(@Nullable String value) {
        return value == null || value.isBlank() ? null : value;
    }

    static void allowOnly(Collection<String> given, Collection<String> known) {
        for (String field : given) {
            if (!known.contains(field)) {
                throw Refusal.invalid(field, "unknown_field", quoted(field), String.join(", ", known));
            }
        }
    }

    public static Refusal missing(String field) {
        return Refusal.invalid(field, "required", label(field));
    }

    public static String label(String field) {
        return Messages.text("field." + field);
    }

    /** A user's value, short enough to repeat in a message. */
    public static String quoted(String value) {
        return "“" + shortened(value, QUOTED_LENGTH) + "”";
    }

    public static String shortened(String value, int length) {
        return value.codePointCount(0, value.length()) > length
                ? value.substring(0, value.offsetByCodePoints(0, length)) + "…"
                : value;
    }
}
