package org.kartotek.evidence.feed;

import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Sha256;
import org.kartotek.common.paging.Paging;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.evidence.tables.TrailRanges;

/**
 * A place in the trail: just after a stored entry of any authority. After a restore from an earlier backup, numbers are
 * drawn again. The fingerprint tells that, so that the entries which get them are not skipped.
 */
record FeedCursor(long number, String fingerprint) {
    static final FeedCursor START = new FeedCursor(0, fingerprint(0, 0));

    private static final Pattern TEXT = Pattern.compile("([0-9]{1,18})\\.([0-9a-f]{64})");

    static FeedCursor parse(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return START;
        }
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw Paging.badCursor();
        }
        return new FeedCursor(Long.parseLong(parts.group(1)), parts.group(2));
    }

    static FeedCursor after(Row entry) {
        long number = entry.number(TrailRanges.NUMBER);
        return new FeedCursor(number, fingerprint(number, entry.number("made_at")));
    }

    /** The place after the last entry whose number is at most this one. */
    static FeedCursor lastUpTo(Tables tables, long number) throws SQLException {
        FeedCursor last = START;
        for (String log : List.of(TrailRanges.CHANGES, TrailRanges.READS)) {
            for (Row row : tables.list(
                    "SELECT trail_number, made_at FROM " + log
                            + "WHERE trail_number <= ? ORDER BY trail_number DESC FETCH FIRST 1 ROW ONLY",
                    number)) {
                if (row.number(TrailRanges.NUMBER) > last.number) {
                    last = after(row);
                }
            }
        }
        return last;
    }

    String text() {
        return number + "." + fingerprint;
    }

    private static String fingerprint(long number, long madeAt) {
        return Sha256.of(Long.toString(number), Long.toString(madeAt));
    }
}
