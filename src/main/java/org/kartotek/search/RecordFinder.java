package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;

/** Finds the ids of the records that a list holds. The rows that are shown must still pass the decision. */
@ApplicationScoped
public class RecordFinder {
    @Inject
    private AccessIndex accessIndex;

    @Inject
    private RecordIndex index;

    @Inject
    private IndexSource source;

    BitSet readable(Viewer viewer, Criteria criteria) {
        return narrow(viewer, criteria, accessIndex.now().readable(viewer.person()));
    }

    /** Readable records can be on a case that is hidden, and must not be found through its id or its number. */
    BitSet narrow(Viewer viewer, Criteria criteria, BitSet ids) {
        AccessSnapshot records = accessIndex.now();
        String authority = Objects.toString(viewer.user().authority(), "");

        criteria.text("case").ifPresent(id -> ids.and(onOpenCase(viewer, new CaseId(id))));
        criteria.level().ifPresent(level -> ids.and(records.placement(authority).at(level)));
        criteria.text("unit").ifPresent(unit -> ids.and(records.ofUnit(unit)));
        criteria.text("responsible")
                .ifPresent(party -> ids.and(Party.parse(party)
                        .map(found -> records.heldOutside(found, List.of()))
                        .orElseGet(BitSet::new)));
        if (criteria.flag("mine")) {
            ids.and(records.heldOutside(viewer.user().party(), List.of()));
        }
        if (criteria.flag("sharedWithMe")) {
            ids.and(records.sharedWith(viewer.person()));
        }
        criteria.ofContent().ifPresent(query -> ids.and(index.matching(query)));
        criteria.text("q").ifPresent(words -> {
            BitSet found = index.matching(WordAnalysis.all(words));
            if (words.strip().length() <= Limits.NUMBER) {
                source.caseNumbered(authority, words.strip())
                        .ifPresent(id -> found.or(onOpenCase(viewer, CaseId.of(id))));
            }
            ids.and(found);
        });
        return ids;
    }

    /** A record's number is its id, so that order needs no keys. */
    Page<Long> page(BitSet ids, SortOrder order, Paging paging) {
        return order.column() == SortOrder.Column.NUMBER
                ? order.pageById(ids, paging)
                : index.sorted(ids, order, paging);
    }

    List<SearchService.Facet> facets(Viewer viewer, BitSet ids) {
        String authority = Objects.toString(viewer.user().authority(), "");
        AccessSnapshot records = accessIndex.now();
        long completed = both(ids, index.completed());
        return Stream.of(
                        Arrays.stream(Level.values())
                                .map(level -> facet(
                                        IndexFields.LEVEL,
                                        level,
                                        both(ids, records.placement(authority).at(level)))),
                        Stream.of(
                                facet(IndexFields.STATUS, Status.CLOSED, completed),
                                facet(IndexFields.STATUS, Status.OPEN, ids.cardinality() - completed)),
                        records.countByUnit(authority, ids).entrySet().stream()
                                .map(unit -> new SearchService.Facet(
                                        IndexFields.UNIT,
                                        unit.getKey().key(),
                                        viewer.directory().name(unit.getKey()),
                                        unit.getValue())))
                .flatMap(field -> field.filter(facet -> facet.count() > 0)
                        .sorted(Comparator.comparingLong(SearchService.Facet::count)
                                .reversed()
                                .thenComparing(SearchService.Facet::value)))
                .toList();
    }

    private BitSet onOpenCase(Viewer viewer, CaseId id) {
        return source.opens(viewer, id) ? accessIndex.now().onCase(id.number().orElseThrow()) : new BitSet();
    }

    private static SearchService.Facet facet(String field, Keyed value, long count) {
        return new SearchService.Facet(field, value.key(), Messages.label(value), count);
    }

    private static long both(BitSet ids, BitSet others) {
        BitSet shared = (BitSet) ids.clone();
        shared.and(others);
        return shared.cardinality();
    }
}
