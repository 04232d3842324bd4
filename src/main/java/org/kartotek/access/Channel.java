package org.kartotek.access;

import java.util.Arrays;
import java.util.Optional;

/** A way of sharing a record. */
public enum Channel implements Keyed {
    SEND(Reason.SEND),
    CHAT(Reason.CHAT),
    NOTE(Reason.NOTE),
    REQUEST(Reason.REQUEST),
    PARTICIPANT(Reason.PARTICIPANT),
    SUPPLEMENTARY(Reason.SUPPLEMENTARY),
    APPROVAL(Reason.APPROVAL);

    private final Reason reason;

    Channel(Reason reason) {
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** Participants and supplementary case managers are metadata; the other channels are messages. */
    public boolean isMetadata() {
        return this == PARTICIPANT || this == SUPPLEMENTARY;
    }

    public Right rightNeeded() {
        return isMetadata() || this == APPROVAL ? Right.FULL_WRITE : Right.READ;
    }

    public static Optional<Channel> of(Reason reason) {
        return Arrays.stream(values())
                .filter(channel -> channel.reason == reason)
                .findFirst();
    }
}
