package org.kartotek.tracking;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Unit;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.search.CaseFinder;
import org.kartotek.search.Criteria;
import org.kartotek.search.rows.ListRows;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;

/** A unit's open cases by responsible and age. It counts only those that the caller can open. */
@Stateless
public class WorkloadService {

    /** One responsible's open cases. */
    public record Row(NamedParty responsible, Map<CaseAge, Long> byAge, long overdue) {

        public long total() {
            return byAge.values().stream().mapToLong(Long::longValue).sum();
        }

        public long count(CaseAge age) {
            return byAge.getOrDefault(age, 0L);
        }
    }

    /** The rows with the most cases come first. */
    public record Workload(NamedParty unit, LocalDate today, List<Row> rows) {}

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private CaseFinder finder;

    @Inject
    private ListRows rows;

    @Inject
    private Clock clock;

    @Reads
    public Workload ofUnit(Caller caller, String key) {
        Viewer viewer = guard.viewer(caller);
        Unit unit = viewer.organisation().requireVisibleUnit(viewer.user(), key);
        BitSet ids = finder.find(
                viewer,
                accessIndex.now().readable(viewer.person()),
                new Criteria(Map.of("unit", unit.key(), "status", "open")));
        Map<Party, List<CaseDetails>> byResponsible = EntityLoader.batches(ids)
                .flatMap(batch -> rows.cases(batch).values().stream())
                .map(StoredCase::details)
                .collect(Collectors.groupingBy(CaseDetails::responsible, TreeMap::new, Collectors.toList()));
        LocalDate today = clock.today();
        List<Row> found = byResponsible.entrySet().stream()
                .map(cases -> row(viewer.organisation().named(cases.getKey()), cases.getValue(), today))
                .sorted(Comparator.comparingLong(row -> -row.total()))
                .toList();
        return new Workload(viewer.organisation().named(unit.party()), today, found);
    }

    private static Row row(NamedParty responsible, List<CaseDetails> cases, LocalDate today) {
        return new Row(
                responsible,
                cases.stream()
                        .collect(Collectors.groupingBy(
                                details -> CaseAge.of(details.date(), today), Collectors.counting())),
                cases.stream()
                        .flatMap(details -> Stream.ofNullable(details.deadline()))
                        .filter(today::isAfter)
                        .count());
    }
}
