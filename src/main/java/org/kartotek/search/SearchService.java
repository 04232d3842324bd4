package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kartotek.access.Person;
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

/** Lists of what the caller can open. The index finds and counts, and the decision then checks each row. */
@Stateless
public class SearchService {
    private static final int SUGGESTIONS = 8;
    private static final int TEXTS_AT_ONCE = 250;

    public record RecordHit(RecordSummary record, Snippet snippet) {}

    public record Facet(String field, String value, String label, long count) {}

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

    @Reads
    public Page<RecordSummary> records(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        Page<Long> found = finder.page(finder.readable(viewer, criteria), criteria.order(), paging);
        return new Page<>(found.total(), verifier.checkedRecords(viewer, found.items()), found.next());
    }

    /** The same, each with a passage that holds the words, if any were asked for. */
    @Reads
    public Page<RecordHit> hits(Caller caller, Criteria criteria, Paging paging) {
        String words = criteria.values().get("q");
        return records(caller, criteria, paging).with(records -> {
            Map<Long, Snippet> snippets = words == null
                    ? Map.of()
                    : source.records(records.stream().map(RecordSummary::id).toList()).stream()
                            .collect(Collectors.toMap(
                                    IndexSource.RecordEntry::id,
                                    entry -> Snippet.of(entry, WordAnalysis.wanted(words))));
            return records.stream()
                    .map(record -> new RecordHit(record, snippets.getOrDefault(record.id(), Snippet.NONE)))
                    .toList();
        });
    }

    /** Texts can be long, so a page holds fewer of them than was asked for. */
    @Reads
    public Page<ExportedRecord> inFull(Caller caller, Criteria criteria, Paging paging) {
        return records(
                        caller,
                        criteria,
                        new Paging(Math.min(paging.limit(), TEXTS_AT_ONCE), paging.offset(), paging.cursor()))
                .with(source::inFull);
    }

    /** Exact counts of the matching records by level, status and unit, largest first within each. */
    @Reads
    public List<Facet> facets(Caller caller, Criteria criteria) {
        Viewer viewer = guard.viewer(caller);
        return finder.facets(viewer, finder.readable(viewer, criteria));
    }

    /** Readable records whose number or title begins as typed. No word is ever offered apart from its record. */
    @Reads
    public List<RecordSummary> suggest(Caller caller, String typed) {
        return typed.isBlank()
                ? List.of()
                : records(
                                caller,
                                new Criteria(Map.of(Criteria.BEGINNINGS, Input.shortened(typed, Limits.NAME))),
                                Paging.first(SUGGESTIONS))
                        .items();
    }

    @Reads
    public Page<CaseHit> cases(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        Person person = viewer.person();
        String authority = Objects.toString(viewer.user().authority(), "");
        AccessSnapshot records = accessIndex.now();
        BitSet readable = records.readable(person);
        BitSet ids = cases.openable(person, authority, records.casesOf(authority, readable));
        criteria.ofCases(person).ifPresent(query -> ids.and(cases.matching(query)));
        return cases.sorted(ids, criteria.order(), paging).with(page -> {
            Map<Long, int[]> shown =
                    page.stream().collect(Collectors.toMap(id -> id, id -> records.onCase(id, readable)));
            List<Long> oneOfEach = shown.values().stream()
                    .filter(own -> own.length > 0)
                    .map(own -> (long) own[0])
                    .toList();
            return verifier.checkedCases(viewer, page, oneOfEach).stream()
                    .map(view -> new CaseHit(view, Objects.requireNonNull(shown.get(view.id())).length))
                    .toList();
        });
    }

    @Reads
    public CaseHit withRecordCount(Caller caller, CaseView view) {
        return new CaseHit(
                view,
                records(caller, new Criteria(Map.of("case", Long.toString(view.id()))), Paging.first(1))
                        .total());
    }
}
