package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.audit.Reads;
import org.kartotek.cases.CaseView;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredGrant;

/**
 * Lists the records and cases that the caller can open. The indexes find and count, and the access rules then check
 * each row that is shown.
 */
@Stateless
public class SearchService {
    private static final int SUGGESTIONS = 8;
    private static final int TEXTS_AT_ONCE = 250;

    public record RecordHit(RecordSummary record, Snippet snippet) {}

    public record Facet(String field, String value, String label, long count) {}

    public record HitsAndFacets(Page<RecordHit> hits, List<Facet> facets) {}

    /** A case and the number of its records that the viewer can read. */
    public record CaseHit(CaseView view, long recordCount) {}

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordFinder finder;

    @Inject
    private CaseIndex cases;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private IndexSource source;

    @Inject
    private ResultVerifier verifier;

    @Inject
    private RecordRepository repository;

    @Inject
    private CaseFinder caseFinder;

    @Reads
    public Page<RecordSummary> records(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        BitSet matching = finder.findReadable(viewer, criteria);
        Page<Long> page = finder.page(viewer, matching, criteria, paging);
        return page.mapItems(ids -> verifier.verifyRecords(viewer, ids));
    }

    /** As {@link #records}, with a passage from each record that holds the words searched for. */
    @Reads
    public Page<RecordHit> hits(Caller caller, Criteria criteria, Paging paging) {
        return records(caller, criteria, paging)
                .mapItems(records -> withSnippets(guard.viewer(caller), records, criteria));
    }

    /** The {@link #hits} and the {@link #facets}, for the price of one search. */
    @Reads
    public HitsAndFacets hitsAndFacets(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        BitSet matching = finder.findReadable(viewer, criteria);
        Page<RecordHit> hits = finder.page(viewer, matching, criteria, paging)
                .mapItems(ids -> withSnippets(viewer, verifier.verifyRecords(viewer, ids), criteria));
        return new HitsAndFacets(hits, finder.facets(viewer, matching));
    }

    /** As {@link #records}, for an export. Texts can be long, so a page may hold fewer rows than were asked for. */
    @Reads
    public Page<ExportedRecord> recordsForExport(Caller caller, Criteria criteria, Paging paging) {
        Paging shorter = new Paging(Math.min(paging.limit(), TEXTS_AT_ONCE), paging.offset(), paging.cursor());
        return records(caller, criteria, shorter).mapItems(this::addTextsAndParticipants);
    }

    /** Exact counts of the matching records by level, status and unit, largest first within each. */
    @Reads
    public List<Facet> facets(Caller caller, Criteria criteria) {
        Viewer viewer = guard.viewer(caller);
        return finder.facets(viewer, finder.findReadable(viewer, criteria));
    }

    /**
     * Readable records whose number or title begins as typed. Loose words are never suggested, since they could come
     * from hidden records.
     */
    @Reads
    public List<RecordSummary> suggest(Caller caller, String typed) {
        if (typed.isBlank()) {
            return List.of();
        }
        Criteria criteria = new Criteria(Map.of(Criteria.BEGINNINGS, Input.shortened(typed, Limits.NAME)));
        return records(caller, criteria, Paging.first(SUGGESTIONS)).items();
    }

    @Reads
    public Page<CaseHit> cases(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        AccessSnapshot access = accessIndex.now();
        BitSet readable = access.readable(viewer.person());
        BitSet ids = caseFinder.find(viewer, readable, criteria);
        Optional<WordSearch> words =
                criteria.words().map(query -> new WordSearch(query, List.of(WordSearch.Source.of(cases))));
        words.ifPresent(search -> search.narrow(ids));
        SortOrder order = criteria.order();
        Page<Long> sorted = order.column() == SortOrder.Column.RELEVANCE
                ? order.pageByRank(ids, words.map(WordSearch::ranks).orElse(List.of()), paging)
                : cases.sorted(ids, order, paging);
        return sorted.mapItems(page -> {
            Map<Long, int[]> readableByCase =
                    page.stream().collect(Collectors.toMap(id -> id, id -> access.onCase(id, readable)));
            List<Long> oneOfEach = readableByCase.values().stream()
                    .filter(onCase -> onCase.length > 0)
                    .map(onCase -> (long) onCase[0])
                    .toList();
            return verifier.verifyCases(viewer, page, oneOfEach).stream()
                    .map(view -> new CaseHit(view, Objects.requireNonNull(readableByCase.get(view.id())).length))
                    .toList();
        });
    }

    @Reads
    public CaseHit withRecordCount(Caller caller, CaseView view) {
        Criteria onCase = new Criteria(Map.of("case", Long.toString(view.id())));
        return new CaseHit(view, records(caller, onCase, Paging.first(1)).total());
    }

    private List<RecordHit> withSnippets(Viewer viewer, List<RecordSummary> records, Criteria criteria) {
        Map<Long, Snippet> snippets = finder.wordSearch(viewer, criteria)
                .map(search -> search.snippets(records))
                .orElse(Map.of());
        return records.stream()
                .map(record -> new RecordHit(record, snippets.getOrDefault(record.id(), Snippet.NONE)))
                .toList();
    }

    private List<ExportedRecord> addTextsAndParticipants(List<RecordSummary> records) {
        List<Long> ids = records.stream().map(RecordSummary::id).toList();
        Map<Long, String> texts = source.texts(ids);
        Map<Long, Set<Party>> participants = new HashMap<>();
        for (StoredGrant stored : repository.storedGrants(ids)) {
            if (stored.isLive() && stored.grant().reason() == Reason.PARTICIPANT) {
                participants
                        .computeIfAbsent(stored.recordId(), id -> new TreeSet<>())
                        .add(stored.grant().party());
            }
        }
        return records.stream()
                .map(record -> new ExportedRecord(
                        record,
                        texts.getOrDefault(record.id(), ""),
                        List.copyOf(participants.getOrDefault(record.id(), Set.of()))))
                .toList();
    }
}
