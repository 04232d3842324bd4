package org.kartotek.access;

import java.util.Optional;
import java.util.regex.Pattern;

/** Someone who can be named in a grant or a restriction, written as {@code kind:key}. */
public record Party(Kind kind, String key) implements Comparable<Party> {
    private static final Pattern KEY = Pattern.compile("[a-z0-9._@-]{1,64}");

    /** {@code AUTHORITY} stands for everyone in one. Only the level grants to it; users cannot name it. */
    public enum Kind implements Keyed {
        USER,
        UNIT,
        TEAM,
        GROUP,
        AUTHORITY
    }

    public static Party user(String username) {
        return new Party(Kind.USER, username);
    }

    public static Party unit(String key) {
        return new Party(Kind.UNIT, key);
    }

    public static Party authority(String key) {
        return new Party(Kind.AUTHORITY, key);
    }

    public static boolean isKey(String text) {
        return KEY.matcher(text).matches();
    }

    public static Optional<Party> parse(String text) {
        int colon = text.indexOf(':');
        String key = text.substring(colon + 1);
        if (colon < 0 || !isKey(key)) {
            return Optional.empty();
        }
        return Keyed.find(Kind.class, text.substring(0, colon))
                .filter(kind -> kind != Kind.AUTHORITY)
                .map(kind -> new Party(kind, key));
    }

    /** For text that {@link #toString} wrote. */
    public static Party of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("Not a party: " + text));
    }

    public boolean isUser() {
        return kind == Kind.USER;
    }

    @Override
    public int compareTo(Party other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return kind.key() + ":" + key;
    }
}
