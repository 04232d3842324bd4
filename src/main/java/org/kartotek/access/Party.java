package org.kartotek.access;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Someone who can be named in a grant or a restriction, written as {@code kind:key}. */
public record Party(Kind kind, String key) implements Comparable<Party> {
    private static final List<Kind> NAMEABLE = List.of(Kind.USER, Kind.UNIT, Kind.TEAM, Kind.GROUP);
    private static final Pattern KEY = Pattern.compile("[a-z0-9._@-]{1,64}");

    /** {@code AUTHORITY} stands for everyone in one. Only the level grants to it; users cannot name it. */
    public enum Kind implements Keyed {
        USER,
        UNIT,
        TEAM,
        GROUP,
        AUTHORITY;

        private final String prefix = key() + ":";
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
        return split(text).filter(party -> isKey(party.key));
    }

    /** For text that {@link #toString} wrote. */
    public static Party of(String text) {
        return split(text).orElseThrow(() -> new IllegalArgumentException("Not a party: " + text));
    }

    private static Optional<Party> split(String text) {
        for (Kind kind : NAMEABLE) {
            if (text.startsWith(kind.prefix)) {
                return Optional.of(new Party(kind, text.substring(kind.prefix.length())));
            }
        }
        return Optional.empty();
    }

    public boolean isUser() {
        return kind == Kind.USER;
    }

    @Override
    public int compareTo(Party other) {
        return kind == other.kind ? key.compareTo(other.key) : kind.prefix.compareTo(other.kind.prefix);
    }

    @Override
    public String toString() {
        return kind.prefix + key;
    }
}
