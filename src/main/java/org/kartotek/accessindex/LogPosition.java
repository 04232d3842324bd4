package org.kartotek.accessindex;

/** An entry of the change log. The hash tells this database's log from another's. */
public record LogPosition(long sequence, String hash) {
    public static final LogPosition START = new LogPosition(0, "");
}
