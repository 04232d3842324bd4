package org.kartotek.access;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a reader of a record may do with a share on it. */
public final class ShareRules {
    private ShareRules() {}

    public static boolean mayWithdraw(Person reader, Right right, String sharer) {
        return right == Right.FULL_WRITE || reader.username().equals(sharer);
    }

    public static boolean maySetManagersRight(Person reader, RecordFacts record) {
        return reader.isIn(record.responsible());
    }

    /** A chat is for its members: whoever started it, and the party until the share is withdrawn. */
    public static boolean seesMessage(Person reader, Channel channel, String sharer, Party party, boolean withdrawn) {
        return channel != Channel.CHAT || reader.username().equals(sharer) || (!withdrawn && reader.isIn(party));
    }

    /**
     * The last end of the shares through which the person reads the record, if they read it in no other way. What they share
     * ends no later.
     *
     * @param endOf when a stored grant is set to end, or null
     */
    public static Optional<Instant> lastEnd(
            Person reader, RecordFacts record, Function<Grant, @Nullable Instant> endOf) {
        return lastEnd(reader, record, Right.READ, endOf);
    }

    /** When the person stops having at least that right, if only shares that end give it. */
    public static Optional<Instant> lastEnd(
            Person reader, RecordFacts record, Right right, Function<Grant, @Nullable Instant> endOf) {
        Instant last = null;
        for (Grant grant : RecordRules.grants(record)) {
            boolean asDeputy = reader.principals().stream()
                    .anyMatch(principal -> principal.party().equals(grant.party())
                            && RecordRules.gates(principal, record).isEmpty());
            if (grant.right().atLeast(right) && (reader.isIn(grant.party()) || asDeputy)) {
                Instant end = grant.isShare() ? endOf.apply(grant) : null;
                if (end == null) {
                    return Optional.empty();
                }
                last = last == null || end.isAfter(last) ? end : last;
            }
        }
        return Optional.ofNullable(last);
    }

    /** Whether a share would last longer with the second end. Null is no end. */
    public static boolean putsOff(@Nullable Instant end, @Nullable Instant newEnd) {
        return end != null && (newEnd == null || newEnd.isAfter(end));
    }
}
