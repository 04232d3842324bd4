package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.records.AccessGuard;
import org.kartotek.store.Sql;

/** Which inbox items each user has read: all up to where they last cleared their inbox, and single ones after that. */
@ApplicationScoped
public class ReadMarks {
    @Inject
    private Sql sql;

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    /** Every page asks this, so it takes one statement. Each row is a range of items that have been read. */
    IntPredicate unread(String username) {
        BitSet read = new BitSet();
        sql.forEachRow(
                "SELECT 0, item_id FROM inbox_cleared WHERE username = ? UNION ALL SELECT item_id, item_id FROM inbox_read WHERE username = ?",
                List.of(username, username),
                row -> read.set(row.getInt(1), row.getInt(2) + 1));
        return item -> !read.get(item);
    }

    @Writes
    @Transactional
    void mark(Caller caller, int[] items) {
        Arrays.stream(items)
                .filter(unread(guard.viewer(caller).username()))
                .forEach(item -> sql.update("INSERT INTO inbox_read VALUES (?, ?)", List.of(caller.username(), item)));
    }

    @Writes
    @Transactional
    void clear(Caller caller) {
        String username = guard.viewer(caller).username();
        sql.update("DELETE FROM inbox_read WHERE username = ?", List.of(username));
        sql.update("DELETE FROM inbox_cleared WHERE username = ?", List.of(username));
        sql.update("INSERT INTO inbox_cleared VALUES (?, ?)", List.of(username, log.lastNumber(InboxItem.SERIES)));
    }
}
