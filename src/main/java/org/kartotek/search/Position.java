package org.kartotek.search;

/** An entry of the change log. The hash tells this database's log from another's. */
public record Position(long sequence, String hash) {
    static final Position START = new Position(0, "");
}
