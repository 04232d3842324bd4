package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.RecordAttributes;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.search.SearchService.Facet;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.Scope;
import org.kartotek.sharing.ConversationTexts;

/** Filters a list of records: finds the ids that it holds. {@link ResultVerifier} then checks the rows that are shown. */
@ApplicationScoped
public class RecordFinder {
    @Inject
    private AccessIndex accessIndex;

    @Inject
    private RecordIndex wordIndex;

    @Inject
    private FileIndex fileIndex;

    @Inject
    private ConversationIndex conversationIndex;

    @Inject
    private CaseIndex caseIndex;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    /** The records that the viewer can read, and that meet the criteria. */
    BitSet findReadable(Viewer viewer, Criteria criteria) {
        BitSet readable = accessIndex.now().readable(viewer.person());
        return narrow(viewer, criteria, readable);
    }

    /** Removes the records that do not meet the criteria from {@code ids}, and returns it. */
    BitSet narrow(Viewer viewer, Criteria criteria, BitSet ids) {
        AccessSnapshot access = accessIndex.now();
        criteria.text("case").ifPresent(id -> ids.and(onOpenableCase(viewer, new CaseId(id))));
        criteria.level()
                .ifPresent(level -> ids.and(access.attributes(authority(viewer)).atLevel(level)));
        criteria.text("unit").ifPresent(unit -> ids.and(access.ofUnit(unit)));
        criteria.text("responsible")
                .ifPresent(party ->
                        ids.and(Party.parse(party).map(access::ofResponsible).orElseGet(BitSet::new)));
        if (criteria.flag("mine")) {
            ids.and(access.ofResponsible(viewer.user().party()));
        }
        if (criteria.flag("sharedWithMe")) {
            ids.and(access.sharedWith(viewer.person()));
        }
        criteria.recordQuery().ifPresent(query -> ids.and(wordIndex.matching(query)));
        criteria.status().ifPresent(status -> {
            if (status == Status.CLOSED) {
                ids.and(wordIndex.completed());
            } else {
                ids.andNot(wordIndex.completed());
            }
        });
        wordSearch(viewer, criteria).ifPresent(search -> {
            BitSet onNamedCase =
                    onCaseWithNumber(viewer, criteria.text("q").orElseThrow().strip());
            onNamedCase.and(ids);
            search.narrow(ids);
            ids.or(onNamedCase);
        });
        return ids;
    }

    /** A record's number is its id, and its level is in the access index, so neither needs Lucene. */
    Page<Long> page(Viewer viewer, BitSet ids, Criteria criteria, Paging paging) {
        SortOrder order = criteria.order();
        return switch (order.column()) {
            case NUMBER -> order.pageById(ids, paging);
            case RELEVANCE ->
                order.pageByRank(
                        ids, wordSearch(viewer, criteria).map(WordSearch::ranks).orElse(List.of()), paging);
            case LEVEL -> {
                RecordAttributes attributes = accessIndex.now().attributes(authority(viewer));
                yield order.pageByGroup(
                        ids, Stream.of(Level.values()).map(attributes::atLevel).toList(), paging);
            }
            default -> wordIndex.sorted(ids, order, paging);
        };
    }

    /** Looks in the records and their files, and with {@code match} also in the conversations that the viewer may read. */
    Optional<WordSearch> wordSearch(Viewer viewer, Criteria criteria) {
        return criteria.words().map(query -> {
            List<WordSearch.Source> sources = new ArrayList<>();
            sources.add(WordSearch.Source.of(wordIndex));
            sources.add(new WordSearch.Source(
                    fileIndex,
                    Scope.ALL,
                    (found, place) -> new Snippet(found.pieces(), Snippet.FilePlace.read(place), false)));
            if (criteria.match().isPresent()) {
                sources.add(new WordSearch.Source(
                        conversationIndex,
                        Scope.of(members -> ConversationTexts.isMember(viewer.person(), members)),
                        (found, place) -> new Snippet(found.pieces(), null, true)));
            }
            return new WordSearch(query, sources);
        });
    }

    List<Facet> facets(Viewer viewer, BitSet ids) {
        AccessSnapshot access = accessIndex.now();
        RecordAttributes attributes = access.attributes(authority(viewer));
        BitSet scratch = new BitSet(ids.length());
        Stream<Facet> levels = Arrays.stream(Level.values())
                .map(level -> facet(IndexFields.LEVEL, level, countCommon(ids, attributes.atLevel(level), scratch)));
        long completed = countCommon(ids, wordIndex.completed(), scratch);
        Stream<Facet> statuses = Stream.of(
                facet(IndexFields.STATUS, Status.CLOSED, completed),
                facet(IndexFields.STATUS, Status.OPEN, ids.cardinality() - completed));
        Stream<Facet> units = access.countByUnit(authority(viewer), ids).entrySet().stream()
                .map(unit -> new Facet(
                        IndexFields.UNIT,
                        unit.getKey().key(),
                        viewer.organisation().name(unit.getKey()),
                        unit.getValue()));
        Comparator<Facet> largestFirst =
                Comparator.comparingLong(Facet::count).reversed().thenComparing(Facet::value);
        return Stream.of(levels, statuses, units)
                .flatMap(facets -> facets.filter(facet -> facet.count() > 0).sorted(largestFirst))
                .toList();
    }

    private BitSet onCaseWithNumber(Viewer viewer, String number) {
        if (number.length() > Limits.NUMBER || !caseIndex.mayHaveNumber(number)) {
            return new BitSet();
        }
        return repository
                .findCaseIdByNumber(authority(viewer), number)
                .map(id -> onOpenableCase(viewer, CaseId.of(id)))
                .orElseGet(BitSet::new);
    }

    /** A readable record can be on a hidden case, and must then not be found through that case's id or number. */
    private BitSet onOpenableCase(Viewer viewer, CaseId id) {
        if (guard.findVisibleCase(viewer, id).isEmpty()) {
            return new BitSet();
        }
        return accessIndex.now().onCase(id.number().orElseThrow());
    }

    private static String authority(Viewer viewer) {
        return Objects.toString(viewer.user().authority(), "");
    }

    private static Facet facet(String field, Keyed value, long count) {
        return new Facet(field, value.key(), Messages.label(value), count);
    }

    private static long countCommon(BitSet ids, BitSet others, BitSet scratch) {
        scratch.or(ids);
        scratch.and(others);
        return scratch.cardinality();
    }
}
