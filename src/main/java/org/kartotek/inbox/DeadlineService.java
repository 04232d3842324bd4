package org.kartotek.inbox;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Source;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.ConversationService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RequestStep;
import org.kartotek.records.Tiding;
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
    private InboxService inbox;

    @Inject
    private ConversationService conversations;

    @Inject
    private Clock clock;

    /** Soonest first. */
    @Reads
    public List<Deadline> list(Caller caller) {
        Source<RecordSummary> open = paging -> search.records(
                caller,
                new Criteria(
                        Map.of("mine", "true", "status", "open", "deadlineFrom", "1600-01-01", "sort", "deadline")),
                paging);
        Stream<Deadline> own = open.batches()
                .flatMap(List::stream)
                .flatMap(record -> deadline(
                        record.id(),
                        record.metadata().title(),
                        record.metadata().deadline(),
                        null));
        Stream<Deadline> requested = inbox.inbox(caller, false).items().stream()
                .filter(item -> item.kind() == Tiding.Sort.SHARED && item.channel() == Reason.REQUEST)
                .collect(Collectors.toMap(InboxService.Item::recordId, InboxService.Item::title, (one, other) -> one))
                .entrySet()
                .stream()
                .flatMap(record -> conversations.list(caller, record.getKey().toString()).stream()
                        .filter(request -> request.steps().contains(RequestStep.ANSWER))
                        .flatMap(request -> deadline(
                                record.getKey(),
                                record.getValue(),
                                request.share().deadline(),
                                request.share().by())));
        return Stream.concat(own, requested)
                .sorted(Comparator.comparing(Deadline::date).thenComparingLong(Deadline::recordId))
                .toList();
    }

    private Stream<Deadline> deadline(long recordId, String title, @Nullable LocalDate date, @Nullable NamedParty by) {
        return Optional.ofNullable(date).stream()
                .map(day -> new Deadline(recordId, title, day, day.isBefore(clock.today()), by));
    }
}
