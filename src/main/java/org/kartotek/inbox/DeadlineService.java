package org.kartotek.inbox;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Paging;
import org.kartotek.common.Source;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Archive;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Dossier;
import org.kartotek.records.Guard;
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
    private InboxIndex inbox;

    @Inject
    private Guard guard;

    @Inject
    private Archive archive;

    @Inject
    private Clock clock;

    /** The soonest, up to that many. */
    @Reads
    public List<Deadline> list(Caller caller, int most) {
        Viewer viewer = guard.viewer(caller);
        Source<RecordSummary> open = paging -> search.records(
                caller,
                new Criteria(
                        Map.of("mine", "true", "status", "open", "deadlineFrom", "1600-01-01", "sort", "deadline")),
                paging);
        Stream<Deadline> own = open.batchesFrom(open.page(Paging.first(Math.min(most, Limits.PAGE_ROWS))))
                .flatMap(List::stream)
                .limit(most)
                .flatMap(record -> deadline(
                        record.id(),
                        record.metadata().title(),
                        record.metadata().deadline(),
                        null));
        List<InboxIndex.Request> waiting = inbox.requests(viewer.person()).stream()
                .sorted(Comparator.comparing(InboxIndex.Request::deadline)
                        .thenComparingLong(InboxIndex.Request::recordId))
                .limit(most)
                .toList();
        Map<Long, Dossier> dossiers =
                archive.byId(waiting.stream().map(InboxIndex.Request::recordId).toList());
        Stream<Deadline> requested = waiting.stream().flatMap(request -> {
            Dossier dossier = Objects.requireNonNull(dossiers.get(request.recordId()));
            return deadline(
                    dossier.id(),
                    dossier.titleFor(viewer.person()).orElseThrow(Catalogue::disagreement),
                    request.deadline(),
                    viewer.directory()
                            .named(Party.user(
                                    dossier.share(request.shareId()).origin().by())));
        });
        return Stream.concat(own, requested)
                .sorted(Comparator.comparing(Deadline::date).thenComparingLong(Deadline::recordId))
                .limit(most)
                .toList();
    }

    private Stream<Deadline> deadline(long recordId, String title, @Nullable LocalDate date, @Nullable NamedParty by) {
        return Optional.ofNullable(date).stream()
                .map(day -> new Deadline(recordId, title, day, day.isBefore(clock.today()), by));
    }
}
