package org.kartotek.workspace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.Sql;

/** The records and cases that the caller has marked. One that they can no longer open is absent until they can again. */
@Stateless
public class FavouriteService {

    private static final String DELETE = "DELETE FROM favourite WHERE username = ? AND kind = ? AND target_id = ?";

    @Inject
    private AccessGuard guard;

    @Inject
    private BookmarkLookup lookup;

    @Inject
    private Sql sql;

    /** In the order of their titles. */
    @Reads
    public List<Bookmark> list(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        List<Long> records = new ArrayList<>();
        List<Long> cases = new ArrayList<>();
        sql.forEachRow(
                "SELECT kind, target_id FROM favourite WHERE username = ?",
                List.of(viewer.username()),
                row -> (row.getString(1).equals(Bookmark.Kind.CASE.key()) ? cases : records).add(row.getLong(2)));
        return Stream.concat(lookup.cases(viewer, cases), lookup.records(viewer, records))
                .sorted(Comparator.comparing((Bookmark bookmark) -> TextFolding.sortKey(bookmark.title()))
                        .thenComparingLong(Bookmark::id))
                .toList();
    }

    /** Only what the caller can open counts towards the limit. */
    @Writes
    public void add(Caller caller, Bookmark.Kind kind, String id) {
        List<Object> key = requireKey(caller, kind, id);
        sql.update(DELETE, key);
        if (list(caller).size() >= Limits.FAVOURITES) {
            throw Refusal.conflict("too_many_favourites", Limits.FAVOURITES);
        }
        sql.update("INSERT INTO favourite VALUES (?, ?, ?)", key);
    }

    @Writes
    public void remove(Caller caller, Bookmark.Kind kind, String id) {
        sql.update(DELETE, requireKey(caller, kind, id));
    }

    private List<Object> requireKey(Caller caller, Bookmark.Kind kind, String id) {
        Viewer viewer = guard.viewer(caller);
        long number = kind == Bookmark.Kind.CASE
                ? guard.requireCase(viewer, new CaseId(id)).id()
                : guard.requireRecord(viewer, new RecordId(id), Right.READ).id();
        return List.of(viewer.username(), kind.key(), number);
    }
}
