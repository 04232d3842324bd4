package org.kartotek.common;

import java.text.NumberFormat;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** The text of the message bundle. Arguments replace {@code {0}}, {@code {1}} and so on, and are never interpreted. */
public final class Messages {
    private static final ResourceBundle ENGLISH = ResourceBundle.getBundle("org.kartotek.messages", Locale.ROOT);
    private static final ResourceBundle DANISH = ResourceBundle.getBundle("org.kartotek.messages", Audience.DANISH);
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private Messages() {}

    public static String text(String key, @Nullable Object... arguments) {
        String text = (Audience.current().isDanish() ? DANISH : ENGLISH).getString(key);
        return text.indexOf('{') < 0
                ? text
                : ARGUMENT.matcher(text)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(format(arguments[Integer.parseInt(match.group(1))])));
    }

    public static String label(Keyed value) {
        return text(value.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "." + value.key());
    }

    public static String day(Instant moment) {
        return format("format.day", moment.atZone(Audience.current().zone()));
    }

    public static String time(Instant moment) {
        return format("format.time", moment.atZone(Audience.current().zone()));
    }

    public static String format(String patternKey, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(text(patternKey), Audience.current().language())
                .format(time);
    }

    private static String format(@Nullable Object argument) {
        if (argument instanceof Number number) {
            return NumberFormat.getInstance(Audience.current().language()).format(number);
        }
        return argument instanceof Keyed keyed ? label(keyed) : Objects.toString(argument, "");
    }
}
