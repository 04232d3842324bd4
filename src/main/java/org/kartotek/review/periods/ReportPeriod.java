package org.kartotek.review.periods;

import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.organisation.PersonHistory;

/**
 * The time that a report covers, with both ends in it.
 *
 * @param first the last change that was made by {@code from}
 * @param last the last change that was made by {@code to}
 * @param headHash the hash of the log's last change when the report was asked for
 */
record ReportPeriod(Instant from, Instant to, long first, long last, PersonHistory people, String headHash) {
    /** Stands in {@code from} for a period that takes in all that came before its end. */
    static final Instant BEGINNING = Instant.EPOCH;

    /** The first instant after the period. */
    Instant end() {
        return to.plusNanos(1);
    }

    /** The changes after which a state may differ within the period. The first stands for the period's beginning. */
    List<Long> positionsOf(NavigableSet<Long> changes) {
        return Stream.concat(Stream.of(first), changes.subSet(first, false, last, true).stream())
                .toList();
    }

    String describe() {
        return from.equals(BEGINNING)
                ? Messages.text("period.until", exactly(to))
                : Messages.text("period.between", exactly(from), exactly(to));
    }

    private static String exactly(Instant moment) {
        return Messages.format(
                "format.exactTime", moment.atZone(UserLocale.current().zone()));
    }
}
