package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;
import org.kartotek.records.CaseView;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Guard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;

/** Lists of what the caller can open. The index finds and counts, and the decision then checks each row. */
@Stateless
public class SearchService {
    private static final int SUGGESTIONS = 8;

    public record RecordHit(RecordSummary record, Snippet snippet) {}

    public record Facet(String field, String value, String label, long count) {}

    /** A case and the number of its records that the viewer can read. */
    public record CaseHit(CaseView view, long recordCount) {}

    @Inject
    private Guard guard;

    @Inject
    private ListIndex index;

    @Inject
    private Catalogue catalogue;

    @Reads
    public Page<RecordSummary> records(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        Query query = query(viewer, criteria);
        Page<Long> found = index.search(searcher -> Hits.find(searcher, query, criteria.order(), paging));
        return new Page<>(found.total(), catalogue.checkedRecords(viewer, found.items()), found.next());
    }

    /** The same, each with a passage that holds the words, if any were asked for. */
    @Reads
    public Page<RecordHit> hits(Caller caller, Criteria criteria, Paging paging) {
        String words = criteria.values().get("q");
        return records(caller, criteria, paging).with(records -> {
            Map<Long, Snippet> snippets = words == null
                    ? Map.of()
                    : catalogue.records(records.stream().map(RecordSummary::id).toList()).stream()
                            .collect(Collectors.toMap(
                                    Catalogue.RecordEntry::id, entry -> Snippet.of(entry, Words.wanted(words))));
            return records.stream()
                    .map(record -> new RecordHit(record, snippets.getOrDefault(record.id(), Snippet.NONE)))
                    .toList();
        });
    }

    /** Exact counts of the matching records by level, status and unit, largest first within each. */
    @Reads
    public List<Facet> facets(Caller caller, Criteria criteria) {
        Viewer viewer = guard.viewer(caller);
        Query query = query(viewer, criteria);
        return index.search(searcher -> OnePass.run(searcher, query, new FacetTally()))
                .facets((field, value) -> field.equals(Fields.UNIT)
                        ? viewer.directory().name(Party.unit(value))
                        : Messages.text(field + "." + value));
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

    /** Readable records can be on a case that is hidden, and must not be found through its id or its number. */
    private Query query(Viewer viewer, Criteria criteria) {
        index.catchUp();
        String caseId = criteria.values().get("case");
        Query allowed = caseId == null || catalogue.opens(viewer, caseId)
                ? AccessFilter.readableRecords(viewer.person())
                : Fields.NOTHING;
        Query matching = criteria.narrow(allowed, viewer.person());
        String number = criteria.values().getOrDefault("q", "").strip();
        return Optional.ofNullable(viewer.user().authority())
                .filter(authority -> !number.isEmpty() && number.length() <= Limits.NUMBER)
                .flatMap(authority -> catalogue.caseNumbered(authority, number))
                .map(String::valueOf)
                .filter(id -> catalogue.opens(viewer, id))
                .<Query>map(id -> new BooleanQuery.Builder()
                        .add(matching, BooleanClause.Occur.SHOULD)
                        .add(
                                new BooleanQuery.Builder()
                                        .add(
                                                criteria.without("q").narrow(allowed, viewer.person()),
                                                BooleanClause.Occur.FILTER)
                                        .add(Fields.is(Fields.ON_CASE, id), BooleanClause.Occur.FILTER)
                                        .build(),
                                BooleanClause.Occur.SHOULD)
                        .build())
                .orElse(matching);
    }

    @Reads
    public Page<CaseHit> cases(Caller caller, Criteria criteria, Paging paging) {
        Viewer viewer = guard.viewer(caller);
        Person person = viewer.person();
        index.catchUp();
        return index.search(searcher -> {
            CaseTally tally = CaseTally.of(searcher, AccessFilter.readableRecords(person));
            Page<Long> found = Hits.find(
                    searcher,
                    criteria.narrow(AccessFilter.openableCases(person, tally.cases()), person),
                    criteria.order(),
                    paging);
            List<CaseView> views = catalogue.checkedCases(
                    viewer,
                    found.items(),
                    found.items().stream()
                            .flatMap(id -> tally.oneRecord(id).stream())
                            .toList());
            return new Page<>(
                    found.total(),
                    views.stream()
                            .map(view -> new CaseHit(view, tally.records(view.id())))
                            .toList(),
                    found.next());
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
