package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.search.rows.ListRows;

/** The requests that nobody has answered, declined or closed, on records that a user can read. Call it inside a read. */
@ApplicationScoped
public class OpenRequests {

    public record OpenRequest(
            long recordId,
            String title,
            NamedParty by,
            NamedParty to,
            Instant at,
            @Nullable LocalDate deadline) {}

    private static final Comparator<InboxIndex.Request> SOONEST_FIRST = Comparator.comparing(
                    InboxIndex.Request::deadline, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparingLong(InboxIndex.Request::recordId)
            .thenComparingLong(InboxIndex.Request::shareId);

    @Inject
    private InboxIndex inbox;

    @Inject
    private ListRows rows;

    /** This and {@link #madeBy} give the soonest first. */
    public List<OpenRequest> madeTo(Viewer viewer, int most) {
        return verified(viewer, inbox.requestsTo(viewer.person()), most);
    }

    public List<OpenRequest> madeBy(Viewer viewer, int most) {
        return verified(viewer, inbox.requestsBy(viewer.person()), most);
    }

    private List<OpenRequest> verified(Viewer viewer, List<InboxIndex.Request> all, int most) {
        List<InboxIndex.Request> first =
                all.stream().sorted(SOONEST_FIRST).limit(most).toList();
        List<Long> ids =
                first.stream().map(InboxIndex.Request::recordId).distinct().toList();
        Map<Long, LoadedRecord> records =
                rows.load(ids).stream().collect(Collectors.toMap(LoadedRecord::id, record -> record));
        List<OpenRequest> found = new ArrayList<>();
        for (InboxIndex.Request request : first) {
            LoadedRecord record = Objects.requireNonNull(records.get(request.recordId()));
            if (!record.rightOf(viewer.person()).atLeast(Right.READ)) {
                throw new IndexMismatch();
            }
            StoredGrant share = InboxService.share(record, request.shareId());
            found.add(new OpenRequest(
                    record.id(),
                    record.record().metadata().title(),
                    viewer.organisation().named(Party.user(share.origin().by())),
                    viewer.organisation().named(share.grant().party()),
                    share.origin().at(),
                    request.deadline()));
        }
        return found;
    }
}
