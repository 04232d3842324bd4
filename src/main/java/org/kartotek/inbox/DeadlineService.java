package org.kartotek.inbox;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.store.Clock;

/** What the caller has to do by when: their open records, and the requests that wait for them. */
@Stateless
public class DeadlineService {
    public record Deadline(
            long recordId,
            String title,
            LocalDate date,
            boolean overdue,
            @Nullable NamedParty requestedBy) {}

    @Inject
    private SearchService search;

    @Inject
    private OpenRequests requests;

    @Inject
    private AccessGuard guard;

    @Inject
    private Clock clock;

    /** Soonest first. */
    @Reads
    public List<Deadline> list(Caller caller, int limit) {
        Viewer viewer = guard.viewer(caller);
        // The earliest date that can be entered selects the records that have a deadline at all.
        Criteria criteria = new Criteria(Map.of(
                "mine", "true", "status", "open", "deadlineFrom", Input.FIRST_YEAR + "-01-01", "sort", "deadline"));
        PagedSource<RecordSummary> open = paging -> search.records(caller, criteria, paging);
        Stream<Deadline> own = open.batchesFrom(open.page(Paging.first(Math.min(limit, Limits.PAGE_ROWS))))
                .flatMap(List::stream)
                .limit(limit)
                .flatMap(record -> deadline(
                        record.id(),
                        record.metadata().title(),
                        record.metadata().deadline(),
                        null));
        Stream<Deadline> requested = requests.madeTo(viewer, limit).stream()
                .flatMap(request -> deadline(request.recordId(), request.title(), request.deadline(), request.by()));
        return Stream.concat(own, requested)
                .sorted(Comparator.comparing(Deadline::date).thenComparingLong(Deadline::recordId))
                .limit(limit)
                .toList();
    }

    private Stream<Deadline> deadline(long recordId, String title, @Nullable LocalDate date, @Nullable NamedParty by) {
        return date == null
                ? Stream.empty()
                : Stream.of(new Deadline(recordId, title, date, date.isBefore(clock.today()), by));
    }
}
