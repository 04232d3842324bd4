package org.kartotek.common;

import java.text.NumberFormat;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/** The text of the message bundles. Arguments replace {@code {0}}, {@code {1}} and so on, and are never interpreted. */
public final class Messages {
    /** The files in {@code org/kartotek/messages}. A key stands in one of them. */
    static final List<String> TOPICS = List.of("general", "accounts", "imports", "operations", "trail");

    private static final Map<String, String> ENGLISH = read(Locale.ROOT);
    private static final Map<String, String> DANISH = read(UserLocale.DANISH);
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private Messages() {}

    /** A text that speaks in a route's words has a twin, {@code KEY.onPage}, which a page gets in its place. */
    public static String text(String key, @Nullable Object... arguments) {
        UserLocale locale = UserLocale.current();
        Map<String, String> texts = locale.isDanish() ? DANISH : ENGLISH;
        String text = locale.onPage() ? texts.getOrDefault(key + ".onPage", texts.get(key)) : texts.get(key);
        if (text == null) {
            throw new MissingResourceException("No text has the key " + key, Messages.class.getName(), key);
        }
        return text.indexOf('{') < 0
                ? text
                : ARGUMENT.matcher(text)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(format(arguments[Integer.parseInt(match.group(1))])));
    }

    public static String label(Keyed value) {
        return text(labelKey(value));
    }

    public static boolean hasLabel(Keyed value) {
        return ENGLISH.containsKey(labelKey(value));
    }

    public static String day(Instant moment) {
        return format("format.day", moment.atZone(UserLocale.current().zone()));
    }

    public static String time(Instant moment) {
        return format("format.time", moment.atZone(UserLocale.current().zone()));
    }

    public static String format(String patternKey, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(
                        text(patternKey), UserLocale.current().language())
                .format(time);
    }

    private static String labelKey(Keyed value) {
        return value.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "." + value.key();
    }

    private static Map<String, String> read(Locale language) {
        return TOPICS.stream()
                .map(topic -> ResourceBundle.getBundle("org.kartotek.messages." + topic, language))
                .flatMap(bundle -> bundle.keySet().stream().map(key -> Map.entry(key, bundle.getString(key))))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static String format(@Nullable Object argument) {
        if (argument instanceof Number number) {
            return NumberFormat.getInstance(UserLocale.current().language()).format(number);
        }
        return argument instanceof Keyed keyed ? label(keyed) : Objects.toString(argument, "");
    }
}
