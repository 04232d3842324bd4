package org.kartotek.workspace;

import org.kartotek.access.Keyed;

/** A record or a case that the user can open, as the side bar names it. */
public record Bookmark(Kind kind, long id, String number, String title) {

    /** The key is stored. */
    public enum Kind implements Keyed {
        RECORD,
        CASE
    }

    public boolean isCase() {
        return kind == Kind.CASE;
    }
}
