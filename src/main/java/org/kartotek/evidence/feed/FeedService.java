package org.kartotek.evidence.feed;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.TrailNumbers;
import org.kartotek.audit.TrailSql;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Paging;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.evidence.tables.TrailRanges;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.review.ReportReader;

/** Gives an auditor's program the trail of their authority in order, with no entry left out. Asking is not logged, unless it is refused. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class FeedService {
    /** {@code more} says that the limit was reached, so that it is worth asking again at once. */
    public record Batch(List<FeedEntry> entries, String next, boolean more) {}

    /** The same entries as in the trail's list. */
    private static final String LISTED =
            " AND action NOT IN ('%s', '%s')".formatted(Action.TEXT_EXTRACTED.key(), Action.READS_SEALED.key());

    private static final String OF_AUTHORITY =
            " AND (authority = ? OR (authority IS NULL AND action = '%s'))".formatted(Action.SETTINGS_CHANGED.key());

    @Inject
    private ReportReader reportReader;

    @Inject
    private TrailSql sql;

    @Inject
    private TrailNumbers numbers;

    /** Takes {@code cursor} and {@code limit}. */
    public Batch next(Caller caller, Parameters parameters) {
        User auditor = reportReader.read(caller, viewer -> {
            viewer.user().require(Role.AUDITOR);
            return viewer.user();
        });
        Paging paging = Paging.of(
                parameters.text("limit").orElse(null), parameters.text("cursor").orElse(null));
        FeedCursor from = FeedCursor.parse(paging.cursor());
        long settled = numbers.settled();
        return sql.withConnection(
                connection -> read(new Tables(connection), auditor.authority(), from, settled, paging.limit()));
    }

    private static Batch read(Tables tables, @Nullable String authority, FeedCursor from, long settled, int limit)
            throws SQLException {
        if (!FeedCursor.lastUpTo(tables, from.number()).equals(from)) {
            throw Refusal.conflict("unknown_cursor").atField("cursor");
        }
        // A node that has just started may know of less than another node has told.
        FeedCursor end = settled > from.number() ? FeedCursor.lastUpTo(tables, settled) : from;
        String where = TrailRanges.IN_RANGE + LISTED + (authority == null ? "" : OF_AUTHORITY);
        List<Row> rows = TrailRanges.first(
                tables,
                List.of("SELECT * FROM " + TrailRanges.CHANGES + where, "SELECT * FROM " + TrailRanges.READS + where),
                authority == null ? List.of() : List.of(authority),
                from.number(),
                end.number(),
                limit);
        boolean isFull = rows.size() == limit;
        FeedCursor next = isFull ? FeedCursor.after(rows.getLast()) : end;
        return new Batch(rows.stream().map(FeedEntry::of).toList(), next.text(), isFull);
    }
}
