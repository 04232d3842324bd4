package org.kartotek.common.input;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;

/** The parameters of a report, unchecked. As with a {@link Command}, services read them after the access check. */
public record Parameters(Map<String, String> values) implements Serializable {
    public static final Parameters NONE = new Parameters(Map.of());

    public Parameters {
        values = Map.copyOf(values);
    }

    /** Blank values count as absent. One that no database could be asked for is refused. */
    public static Parameters of(Collection<String> names, Function<String, @Nullable String> given) {
        Map<String, String> values = new HashMap<>();
        names.forEach(name -> Optional.ofNullable(Input.blankToNull(given.apply(name)))
                .ifPresent(value -> values.put(name, Input.optional("query", value, Integer.MAX_VALUE))));
        return new Parameters(values);
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> Input.missing(name));
    }

    public <E extends Keyed> Optional<E> choice(String name, List<E> allowed) {
        return text(name).map(value -> Input.choice(name, value, allowed));
    }

    public int number(String name, int absent, int highest) {
        return text(name)
                .map(value -> {
                    if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) > highest) {
                        throw Refusal.invalid(
                                name, "invalid_value.number", Input.label(name), Input.quoted(value), highest);
                    }
                    return Integer.parseInt(value);
                })
                .orElse(absent);
    }

    /** ISO 8601. Without an offset it is in the user's zone, and a date alone is that day's beginning. */
    public Optional<Instant> moment(String name) {
        // A plus sign that was not escaped in an address arrives as a space.
        return text(name).map(value -> {
            String iso = value.strip().replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
            try {
                TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                        iso.contains("T") ? iso : iso + "T00:00", ZonedDateTime::from, LocalDateTime::from);
                ZonedDateTime zoned = time instanceof LocalDateTime local
                        ? local.atZone(UserLocale.current().zone())
                        : ZonedDateTime.from(time);
                if (zoned.getYear() >= 1 && zoned.getYear() <= 9999) {
                    return zoned.toInstant();
                }
            } catch (DateTimeException e) {
                throw badMoment(name, value);
            }
            throw badMoment(name, value);
        });
    }

    /** As the end of a period, a date alone takes in the whole of that day. */
    public Optional<Instant> momentOrDaysEnd(String name) {
        return moment(name)
                .map(moment -> required(name).strip().matches("[0-9-]+")
                        ? moment.atZone(UserLocale.current().zone()).plusDays(1).toInstant()
                        : moment);
    }

    private static Refusal badMoment(String name, String value) {
        return Refusal.invalid(name, "invalid_value.moment", Input.label(name), Input.quoted(value));
    }
}
