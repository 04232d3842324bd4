package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kartotek.audit.Action;
import org.kartotek.evidence.tables.Tables;

/**
 * Which ends of shares the log has passed.
 *
 * @param before every share with an earlier end must have ended
 * @param beingLogged the moments whose shares ended in one entry, and do not all have their own yet
 */
record PassedEnds(Instant before, Set<Instant> beingLogged) {
    /** After a stop, ends are logged in several transactions, whose entries can be a little later than their moments. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    static PassedEnds of(Tables tables) throws SQLException {
        Set<Instant> beingLogged = new HashSet<>();
        if (tables.hasTable("share_end_batch")) {
            tables.forEach(
                    "SELECT b.ends_at FROM share_end_batch b JOIN change_log c ON c.id = b.entry WHERE b.logged_through >= 0 AND c.action = ?",
                    List.of(Action.SHARES_ENDED.key()),
                    row -> beingLogged.add(Instant.ofEpochMilli(row.number("ends_at"))));
        }
        return new PassedEnds(
                Instant.ofEpochMilli(tables.number("SELECT made_at AS n FROM change_head"))
                        .minus(MARGIN),
                beingLogged);
    }

    boolean isBeingLogged(String until) {
        return beingLogged.stream().anyMatch(moment -> moment.toString().equals(until));
    }

    /** An end that is no time has been edited, which the entry's hash shows. */
    boolean hasPassed(String until) {
        try {
            return !until.isEmpty() && Instant.parse(until).isBefore(before);
        } catch (DateTimeParseException edited) {
            return false;
        }
    }
}
