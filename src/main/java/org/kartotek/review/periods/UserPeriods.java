package org.kartotek.review.periods;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.accessindex.SpanHistory;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.records.Viewer;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.ReportReader;
import org.kartotek.store.EntityLoader;

/** The records that one user could read at some time in a period. */
@ApplicationScoped
public class UserPeriods {

    @Inject
    private ReportReader reportReader;

    @Inject
    private PeriodDates dates;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TrailReader trail;

    /**
     * While the user stays the same, they can still read a record at the end unless it was changed. So the index is asked once
     * for each of their states, and the rules only about changed records that it did not give.
     *
     * @param visible narrows a set of records to those that the viewer may know of
     */
    BitSet everReadable(
            Caller caller, String username, ReportPeriod period, BiFunction<Viewer, BitSet, BitSet> visible) {
        List<Dated<Person>> states = reportReader.read(caller, viewer -> statesOf(username, period));
        List<Long> lastChanges = reportReader.read(caller, viewer -> dates.lastChangesOf(period, states));
        BitSet readable = new BitSet();
        Set<Party> parties = new HashSet<>();
        for (int i = 0; i < states.size(); i++) {
            Person person = states.get(i).value();
            readable.or(snapshot(caller, lastChanges.get(i)).readable(person));
            parties.addAll(person.parties());
            person.principals().forEach(principal -> parties.addAll(principal.parties()));
        }

        BitSet doubtful = new SpanHistory(period.first(), snapshot(caller, period.last())).mayHaveBeenLostBy(parties);
        doubtful.andNot(readable);
        BitSet toDecide = reportReader.read(caller, viewer -> visible.apply(viewer, doubtful));
        BitSet found = reportReader.read(caller, viewer -> visible.apply(viewer, readable));
        EntityLoader.batches(toDecide)
                .forEach(batch -> reportReader
                        .read(caller, viewer -> tally(states, period, histories.load(batch)))
                        .forEach((id, tally) -> found.set(Math.toIntExact(id), tally.hadAccess())));
        return found;
    }

    /** The records that the user viewed, or downloaded from, in the period. */
    BitSet opened(String username, ReportPeriod period) {
        BitSet ids = new BitSet();
        trail.forEachOpeningBy(username, period.from(), opening -> {
            if (!opening.at().isAfter(period.to())) {
                ids.set(opening.recordId());
            }
        });
        return ids;
    }

    /** The rows for records that {@link #everReadable} has found. Call this inside a read. */
    List<PeriodRow> rows(Viewer viewer, String username, ReportPeriod period, List<AccessHistory> page) {
        Map<Long, AccessTally> tallies = tally(statesOf(username, period), period, page);
        trail.openings(List.copyOf(tallies.keySet()), period.from(), period.to(), null).stream()
                .filter(use -> use.username().equals(username))
                .forEach(use ->
                        Objects.requireNonNull(tallies.get(use.recordId())).addUse(use.views(), use.downloads()));
        return page.stream()
                .map(history -> {
                    AccessTally tally = Objects.requireNonNull(tallies.get(history.id()));
                    if (!tally.hadAccess()) {
                        throw new IndexMismatch();
                    }
                    return tally.row(viewer.organisation(), username, RecordLabel.of(viewer, history), period.to());
                })
                .toList();
    }

    private Map<Long, AccessTally> tally(List<Dated<Person>> user, ReportPeriod period, List<AccessHistory> records) {
        Map<Long, AccessTally> tallies = new HashMap<>();
        dates.ofRecords(period, records, access -> true).forEach((history, states) -> {
            AccessTally tally = new AccessTally();
            tally.addAccess(user, PeriodDates.byFacts(Map.of(history, states)));
            tallies.put(history.id(), tally);
        });
        return tallies;
    }

    private List<Dated<Person>> statesOf(String username, ReportPeriod period) {
        return dates.ofPeople(period, List.of(username)).getOrDefault(username, List.of());
    }

    private AccessSnapshot snapshot(Caller caller, long sequence) {
        return reportReader.read(caller, viewer -> accessIndex.at(sequence));
    }
}
