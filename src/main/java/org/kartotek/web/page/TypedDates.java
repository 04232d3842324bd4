package org.kartotek.web.page;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;

/** Turns dates as people type them into ISO 8601, and back. Both of the portal's languages put the day first. */
final class TypedDates {
    private static final int SHORTEST_MONTH_NAME = 3;
    private static final String TIME =
            "(?:(?:T|,? (?:kl\\.? ?)?)(?<hour>\\d{1,2})[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d))?)?";
    private static final Pattern DAY_FIRST = Pattern.compile(
            "(?<day>\\d{1,2})(?:[./-] ?| )(?<month>\\d{1,2}|\\p{L}+)(?:[./-] ?| )(?<year>\\d{4})" + TIME);
    private static final Pattern DIGITS_ONLY = Pattern.compile("(?<day>\\d\\d)(?<month>\\d\\d)(?<year>\\d{4})" + TIME);
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<year>\\d{4})[./-](?<month>\\d{1,2})[./-](?<day>\\d{1,2})" + TIME);

    private TypedDates() {}

    /** Nothing is guessed: a date needs its day, its month and all four digits of its year. */
    static Optional<String> parse(String typed, boolean takesTime) {
        String text = typed.replaceAll("[\\h\\v]+", " ").strip();
        if (takesTime && withOffset(text).isPresent()) {
            return Optional.of(text);
        }
        return Stream.of(DAY_FIRST, DIGITS_ONLY, YEAR_FIRST)
                .map(pattern -> pattern.matcher(text))
                .filter(parts -> parts.matches() && (takesTime || parts.group("hour") == null))
                .findFirst()
                .flatMap(TypedDates::iso);
    }

    /** Formats an ISO date or time for its field. Text that is no date, or would lose its seconds, stays as it is. */
    static String format(String iso) {
        try {
            if (!iso.contains("T")) {
                return Messages.format("format.typedDate", LocalDate.parse(iso));
            }
            LocalDateTime time = withOffset(iso)
                    .map(moment -> moment.atZoneSameInstant(UserLocale.current().zone())
                            .toLocalDateTime())
                    .orElseGet(() -> LocalDateTime.parse(iso));
            return time.getSecond() == 0 && time.getNano() == 0 ? Messages.format("format.typedTime", time) : iso;
        } catch (DateTimeException notADate) {
            return iso;
        }
    }

    private static Optional<String> iso(Matcher parts) {
        try {
            LocalDate date = LocalDate.of(number(parts, "year"), month(parts.group("month")), number(parts, "day"));
            if (date.getYear() < Input.FIRST_YEAR) {
                return Optional.empty();
            }
            if (parts.group("hour") == null) {
                return Optional.of(date.toString());
            }
            LocalTime time = LocalTime.of(number(parts, "hour"), number(parts, "minute"), number(parts, "second"));
            return Optional.of(date.atTime(time).toString());
        } catch (DateTimeException noSuchDayOrTime) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, String name) {
        return parts.group(name) == null ? 0 : Integer.parseInt(parts.group(name));
    }

    /** Returns 0, which is no month, for a name that neither language has. */
    private static int month(String typed) {
        if (Character.isDigit(typed.charAt(0))) {
            return Integer.parseInt(typed);
        }
        String beginning = typed.toLowerCase(Locale.ROOT);
        if (beginning.length() < SHORTEST_MONTH_NAME) {
            return 0;
        }
        return UserLocale.findMonth(beginning, List.of(Locale.ENGLISH, UserLocale.DANISH))
                .map(Month::getValue)
                .orElse(0);
    }

    private static Optional<OffsetDateTime> withOffset(String text) {
        try {
            return Optional.of(OffsetDateTime.parse(text));
        } catch (DateTimeException hasNone) {
            return Optional.empty();
        }
    }
}
