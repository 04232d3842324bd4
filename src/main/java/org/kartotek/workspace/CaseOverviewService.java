package org.kartotek.workspace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.history.HistoryWording;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.search.rows.ListRows;
import org.kartotek.store.Sql;

/** What has happened on a case, and who takes part in it. Both come from the records that the caller can read now. */
@Stateless
public class CaseOverviewService {

    /** The record is null for a change to the case itself. */
    public record Event(
            Instant at,
            NamedParty by,
            Action action,
            @Nullable Bookmark record,
            String text) {}

    /** A party, with the number of records for which it is responsible, and of those that are shared with it. */
    public record Participant(NamedParty party, long responsibleFor, long sharedWith) {}

    /** Participants are drawn from this many of the newest records. */
    public static final int NEWEST_RECORDS = 500;

    private static final Set<String> LEFT_OUT = Set.of(
            Action.POSTED.key(),
            Action.TEXT_EXTRACTED.key(),
            Action.DOCUMENT_CHECKED_OUT.key(),
            Action.DOCUMENT_CHECKED_IN.key());

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private ChangeLog log;

    @Inject
    private BookmarkLookup lookup;

    @Inject
    private ListRows rows;

    @Inject
    private Sql sql;

    /** Newest first. The cursor is a place in this list, since a number in the log would count hidden changes. */
    @Reads
    public Page<Event> timeline(Caller caller, CaseId id, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        long caseId = guard.requireCase(viewer, id).id();
        BitSet readable = readableOnCase(viewer, caseId);
        List<Long> sequences = new ArrayList<>();
        sql.forEachRow("SELECT id, record_id, action FROM change_log WHERE case_id = ?", List.of(caseId), row -> {
            int record = row.getInt(2);
            if ((record == 0 || readable.get(record)) && !LEFT_OUT.contains(row.getString(3))) {
                sequences.add(row.getLong(1));
            }
        });
        sequences.sort(Comparator.reverseOrder());
        return Page.ofSorted(
                        IntStream.range(0, sequences.size()).boxed().toList(),
                        place -> Paging.sortableKey(place),
                        paging)
                .mapItems(places ->
                        events(viewer, places.stream().map(sequences::get).toList()));
    }

    /** Those with the most records come first. */
    @Reads
    public List<Participant> participants(Caller caller, CaseId id) {
        Viewer viewer = guard.viewer(caller);
        BitSet readable = readableOnCase(viewer, guard.requireCase(viewer, id).id());
        Map<Party, Long> responsible = new HashMap<>();
        Map<Party, Long> shared = new HashMap<>();
        for (LoadedRecord loaded :
                rows.load(Page.ofIds(readable, Paging.first(NEWEST_RECORDS)).items())) {
            if (!loaded.rightOf(viewer.person()).atLeast(Right.READ)) {
                throw new IndexMismatch();
            }
            RecordFacts facts = loaded.facts();
            responsible.merge(facts.responsible(), 1L, Long::sum);
            facts.stored().stream()
                    .filter(Grant::isShare)
                    .map(Grant::party)
                    .distinct()
                    .forEach(party -> shared.merge(party, 1L, Long::sum));
        }
        return Stream.concat(responsible.keySet().stream(), shared.keySet().stream())
                .distinct()
                .sorted()
                .map(party -> new Participant(
                        viewer.organisation().named(party),
                        responsible.getOrDefault(party, 0L),
                        shared.getOrDefault(party, 0L)))
                .sorted(Comparator.comparingLong(
                        participant -> -participant.responsibleFor() - participant.sharedWith()))
                .toList();
    }

    private BitSet readableOnCase(Viewer viewer, long caseId) {
        AccessSnapshot access = accessIndex.now();
        BitSet ids = access.onCase(caseId);
        ids.and(access.readable(viewer.person()));
        return ids;
    }

    private List<Event> events(Viewer viewer, List<Long> sequences) {
        Map<Long, LogEntry> entries = log.entries(sequences);
        List<Long> ids = entries.values().stream()
                .flatMap(entry -> Stream.ofNullable(entry.recordId()))
                .distinct()
                .toList();
        Map<Long, Bookmark> records =
                lookup.records(viewer, ids).collect(Collectors.toMap(Bookmark::id, record -> record));
        if (records.size() != ids.size()) {
            throw new IndexMismatch();
        }
        return sequences.stream()
                .map(sequence -> Objects.requireNonNull(entries.get(sequence)))
                .map(entry -> new Event(
                        entry.at(),
                        viewer.organisation().named(Party.user(entry.actor())),
                        entry.action(),
                        entry.recordId() == null ? null : records.get(entry.recordId()),
                        text(viewer.organisation(), entry)))
                .toList();
    }

    /** An entry is logged under the case that its record is on afterwards, so a change of case is a move to this one. */
    private static String text(Organisation organisation, LogEntry entry) {
        boolean joined = entry.action() == Action.RECORD_EDITED
                && entry.differences().stream()
                        .anyMatch(difference -> difference.field().equals("case"));
        return joined
                ? Messages.text("history.joinedCase")
                : HistoryWording.of(organisation, entry).orElseGet(() -> Messages.label(entry.action()));
    }
}
