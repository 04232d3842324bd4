package org.kartotek.common;

import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;

/**
 * The texts of the message bundles, in the current user's language. Arguments replace {@code {0}}, {@code {1}} and so on.
 * {@code MessageFormat} is not used, since it drops an apostrophe that is not doubled.
 */
public final class Messages {
    /** The files in {@code org/kartotek/messages}. Each key is in exactly one of them. */
    static final List<String> TOPICS = List.of(
            "general",
            "accounts",
            "imports",
            "mail",
            "operations",
            "trail",
            "workspace",
            "contacts",
            "letters",
            "approvals",
            "sending",
            "access",
            "evidence",
            "review",
            "signin");

    private static final Map<String, String> ENGLISH = read(Locale.ROOT);
    private static final Map<String, String> DANISH = read(UserLocale.DANISH);
    private static final Map<String, String> ENGLISH_ON_PAGE = withPageWording(ENGLISH);
    private static final Map<String, String> DANISH_ON_PAGE = withPageWording(DANISH);
    private static final Map<Map.Entry<String, Locale>, DateTimeFormatter> DATE_FORMATS = new ConcurrentHashMap<>();
    private static final Map<Locale, NumberFormat> NUMBER_FORMATS = new ConcurrentHashMap<>();
    private static final Map<Class<?>, String> LABEL_PREFIXES = new ConcurrentHashMap<>();

    private Messages() {}

    public static String text(String key, @Nullable Object... arguments) {
        String text = currentTexts().get(key);
        if (text == null) {
            throw new MissingResourceException("No text has the key " + key, Messages.class.getName(), key);
        }
        return text.indexOf('{') < 0 ? text : filledIn(text, arguments);
    }

    /** Looks up a text that takes no arguments, for a key that may not exist. */
    public static Optional<String> find(String key) {
        return Optional.ofNullable(currentTexts().get(key));
    }

    /** The key is the lower-case name of the value's class, a dot, and the value's key. */
    public static String label(Keyed value) {
        return text(labelKey(value));
    }

    public static boolean hasLabel(Keyed value) {
        return ENGLISH.containsKey(labelKey(value));
    }

    public static String longDate(Instant moment) {
        return format("format.longDate", moment.atZone(UserLocale.current().zone()));
    }

    public static String time(Instant moment) {
        return format("format.time", moment.atZone(UserLocale.current().zone()));
    }

    /** The end of a period. One at midnight was given by its last day, and is shown so. */
    public static String end(Instant moment) {
        ZonedDateTime end = moment.atZone(UserLocale.current().zone());
        return end.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? format("format.shortDate", end.toLocalDate().minusDays(1))
                : time(moment);
    }

    public static String format(String patternKey, TemporalAccessor time) {
        return DATE_FORMATS
                .computeIfAbsent(
                        Map.entry(text(patternKey), UserLocale.current().language()),
                        pattern -> DateTimeFormatter.ofPattern(pattern.getKey(), pattern.getValue()))
                .format(time);
    }

    private static Map<String, String> currentTexts() {
        UserLocale locale = UserLocale.current();
        if (locale.onPage()) {
            return locale.isDanish() ? DANISH_ON_PAGE : ENGLISH_ON_PAGE;
        }
        return locale.isDanish() ? DANISH : ENGLISH;
    }

    /** Pages show the text of {@code KEY.onPage}, where there is one, in place of a text that is worded for the API. */
    private static Map<String, String> withPageWording(Map<String, String> texts) {
        Map<String, String> forPages = new HashMap<>(texts);
        forPages.replaceAll((key, text) -> texts.getOrDefault(key + ".onPage", text));
        return forPages;
    }

    private static String labelKey(Keyed value) {
        return LABEL_PREFIXES.computeIfAbsent(
                        value.getClass(), type -> type.getSimpleName().toLowerCase(Locale.ROOT) + ".")
                + value.key();
    }

    private static Map<String, String> read(Locale language) {
        return TOPICS.stream()
                .map(topic -> ResourceBundle.getBundle("org.kartotek.messages." + topic, language))
                .flatMap(bundle -> bundle.keySet().stream().map(key -> Map.entry(key, bundle.getString(key))))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static String filledIn(String text, @Nullable Object[] arguments) {
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
            if (text.startsWith("}", open + 2) && Character.isDigit(text.charAt(open + 1))) {
                filled.append(text, copied, open).append(formatArgument(arguments[text.charAt(open + 1) - '0']));
                copied = open + 3;
            }
        }
        return filled.append(text, copied, text.length()).toString();
    }

    private static String formatArgument(@Nullable Object argument) {
        if (argument instanceof Number number) {
            NumberFormat format =
                    NUMBER_FORMATS.computeIfAbsent(UserLocale.current().language(), NumberFormat::getInstance);
            synchronized (format) {
                return format.format(number);
            }
        }
        return argument instanceof Keyed keyed ? label(keyed) : Objects.toString(argument, "");
    }
}
