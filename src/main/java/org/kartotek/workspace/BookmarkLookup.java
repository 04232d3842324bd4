package org.kartotek.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.access.Right;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.search.rows.ListRows;

/** Turns remembered ids into bookmarks, in the same order. What the viewer cannot open now is left out. */
@ApplicationScoped
public class BookmarkLookup {

    @Inject
    private AccessGuard guard;

    @Inject
    private ListRows rows;

    Stream<Bookmark> records(Viewer viewer, List<Long> ids) {
        return (ids.isEmpty() ? List.<LoadedRecord>of() : rows.load(ids))
                .stream()
                        .filter(loaded -> loaded.rightOf(viewer.person()).atLeast(Right.READ))
                        .map(loaded -> new Bookmark(
                                Bookmark.Kind.RECORD,
                                loaded.id(),
                                Long.toString(loaded.id()),
                                loaded.record().metadata().title()));
    }

    Stream<Bookmark> cases(Viewer viewer, List<Long> ids) {
        Map<Long, StoredCase> cases = ids.isEmpty() ? Map.of() : rows.cases(ids);
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(cases.get(id)))
                .filter(stored -> guard.canOpen(
                        viewer.person(),
                        stored,
                        id -> rows.load(List.of((long) id)).stream().findFirst()))
                .map(stored -> new Bookmark(
                        Bookmark.Kind.CASE,
                        stored.id(),
                        stored.number(),
                        stored.details().title()));
    }
}
