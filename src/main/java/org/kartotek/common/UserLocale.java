package org.kartotek.common;

import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The language and time zone of the user for whom this thread works, and whether they are using a page. The locale of
 * Faces would not serve, since routes and background work need it too.
 */
public record UserLocale(Locale language, ZoneId zone, boolean onPage) {
    public static final Locale DANISH = Locale.of("da");

    private static final ThreadLocal<UserLocale> CURRENT =
            ThreadLocal.withInitial(() -> new UserLocale(Locale.ENGLISH, ZoneId.systemDefault()));

    /** Closing restores the thread's previous locale. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    public UserLocale(Locale language, ZoneId zone) {
        this(language, zone, false);
    }

    public UserLocale onPage(boolean looksAtPage) {
        return new UserLocale(language, zone, looksAtPage);
    }

    public static UserLocale current() {
        return CURRENT.get();
    }

    /** Returns the first of the wanted languages that the portal has, or else English. */
    public static Locale bestLanguage(List<Locale> wanted) {
        return wanted.stream()
                .map(Locale::getLanguage)
                .filter(Set.of("en", "da")::contains)
                .findFirst()
                .map(Locale::of)
                .orElse(Locale.ENGLISH);
    }

    /** Finds the first month whose name begins with this lower-case text in one of the languages. */
    public static Optional<Month> findMonth(String beginning, List<Locale> languages) {
        return Arrays.stream(Month.values())
                .filter(month -> languages.stream()
                        .map(language -> month.getDisplayName(TextStyle.FULL, language))
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(beginning)))
                .findFirst();
    }

    public boolean isDanish() {
        return language.equals(DANISH);
    }

    public Scope enter() {
        UserLocale outer = current();
        CURRENT.set(this);
        return () -> CURRENT.set(outer);
    }

    public <T> T call(Supplier<T> work) {
        Scope scope = enter();
        try {
            return work.get();
        } finally {
            scope.close();
        }
    }
}
