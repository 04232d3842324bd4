package org.kartotek.mail.mailboxes;

import org.kartotek.access.Keyed;
import org.kartotek.mail.parsing.MailFault;

/** Why one message was not filed. The names are stored. */
public enum SetAsideCause implements Keyed {
    NOT_MAIL,
    SIZE,
    PARTS,
    NESTING,
    HEADERS,
    TIME,
    MEMORY,
    NOT_FETCHED,
    NOT_STORED;

    static SetAsideCause of(MailFault fault) {
        return switch (fault) {
            case NOT_MAIL -> NOT_MAIL;
            case PARTS -> PARTS;
            case NESTING -> NESTING;
            case HEADERS -> HEADERS;
            case TIME -> TIME;
            case MEMORY -> MEMORY;
        };
    }

    /** Whether the next try may well succeed. */
    boolean mayPass() {
        return this == NOT_FETCHED || this == NOT_STORED;
    }
}
