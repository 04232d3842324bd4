package org.kartotek.access;

/** How far a record reaches without being shared, narrowest first. */
public enum Level implements Keyed {
    INVOLVED,
    UNIT,
    ALL;

    public Level max(Level other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
