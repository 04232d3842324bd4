package org.kartotek.accessindex;

/** How far into the change log an index has come. The hash tells this database's log from another's. */
public record LogPosition(long sequence, String hash) {
    public static final LogPosition START = new LogPosition(0, "");
}
