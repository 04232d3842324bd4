package org.kartotek.common;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** The language and time zone of whoever this thread is working for, and whether they are looking at a page. */
public record UserLocale(Locale language, ZoneId zone, boolean onPage) {
    public static final Locale DANISH = Locale.of("da");

    private static final ThreadLocal<UserLocale> CURRENT =
            ThreadLocal.withInitial(() -> new UserLocale(Locale.ENGLISH, ZoneId.systemDefault()));

    /** Puts back the audience that there was before. */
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

    /** The first of the wanted languages that the portal has, or else English. */
    public static Locale best(List<Locale> wanted) {
        return wanted.stream()
                .map(Locale::getLanguage)
                .filter(Set.of("en", "da")::contains)
                .findFirst()
                .map(Locale::of)
                .orElse(Locale.ENGLISH);
    }

    public boolean isDanish() {
        return language.equals(DANISH);
    }

    public Scope enter() {
        UserLocale outer = current();
        CURRENT.set(this);
        return () -> CURRENT.set(outer);
    }

    public <T> T during(Supplier<T> work) {
        Scope scope = enter();
        try {
            return work.get();
        } finally {
            scope.close();
        }
    }
}
