package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.IndexMismatch;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.history.AccessHistory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.UnitHierarchy;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.review.reach.ReachedRecords;

/** Who can read whose records, unit by unit. A unit can read a record if at least one of its members can. For auditors and heads. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class UnitMatrix {
    /** The reading unit can read {@code records} out {@code of} all those that the holding unit has. */
    public record Cell(NamedParty reader, NamedParty holder, long records, long of) {}

    /** A row for each unit with members, and in it a cell for each unit with records. */
    public record Grid(Instant moment, List<List<Cell>> rows) {}

    /** A unit, with the number of units below it that count along with it. */
    public record Branch(NamedParty unit, int below) {}

    public record BranchCell(Branch reader, Branch holder, long records, long of) {}

    /** Each path leads from the authority to the unit that is opened on that side. */
    public record BranchGrid(List<Unit> readerPath, List<Unit> holderPath, List<List<BranchCell>> rows) {}

    public record CellRow(RecordLabel record, Right right, List<NamedParty> readers) {}

    /** What the first read gathers, for the rest of the report to work from. */
    private record Context(
            Organisation organisation,
            ReportMoment moment,
            AccessSnapshot records,
            ReportFilter filter,
            String authority,
            BitSet inReach) {
        BitSet readableBy(List<Person> members) {
            BitSet ids = new BitSet();
            members.forEach(person -> ids.or(filter.select(records, person)));
            ids.and(inReach);
            return ids;
        }

        UnitHierarchy hierarchy() {
            return new UnitHierarchy(organisation
                    .units()
                    .filter(unit -> unit.authority().equals(authority))
                    .toList());
        }

        List<Person> membersOf(Set<String> units) {
            return units.stream()
                    .sorted()
                    .flatMap(key -> moment.members(Party.unit(key)).stream())
                    .distinct()
                    .toList();
        }

        Map<Branch, Set<String>> branchesOf(UnitHierarchy hierarchy, Unit opened) {
            Map<Branch, Set<String>> branches = new LinkedHashMap<>();
            branches.put(new Branch(organisation.named(opened.party()), 0), Set.of(opened.key()));
            for (Unit child : hierarchy.childrenOf(opened.key())) {
                Set<String> keys = hierarchy.branch(child.key());
                branches.put(new Branch(organisation.named(child.party()), keys.size() - 1), keys);
            }
            return branches;
        }

        String opened(Parameters parameters, String name) {
            return organisation
                    .requireParty(name, "unit:" + parameters.text(name).orElse(authority), authority)
                    .key();
        }

        String name(String unit, boolean withBelow) {
            String name = organisation.name(Party.unit(unit));
            return withBelow ? Messages.text("matrix.andBelow", name) : name;
        }
    }

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private ReachedRecords reached;

    /** Takes {@code authority}, {@code right} and {@code reason}. */
    public Grid grid(Caller caller, Parameters parameters, Progress progress) {
        Context context = loadAuthorityContext(caller, parameters);
        List<NamedParty> units = context.organisation()
                .units()
                .filter(unit -> unit.authority().equals(context.authority()))
                .sorted(Comparator.comparing(unit -> TextFolding.sortKey(unit.name())))
                .map(unit -> context.organisation().named(unit.party()))
                .toList();
        Map<Party, Long> held = context.records().countByUnit(context.authority(), context.inReach());
        progress.setTotal(units.size());
        List<List<Cell>> rows = new ArrayList<>();
        for (NamedParty reader : units) {
            List<Person> members = context.moment().members(reader.party());
            if (!held.isEmpty() && members.stream().anyMatch(Person::active)) {
                Map<Party, Long> read = context.records().countByUnit(context.authority(), context.readableBy(members));
                rows.add(units.stream()
                        .filter(holder -> held.containsKey(holder.party()))
                        .map(holder -> new Cell(
                                reader,
                                holder,
                                read.getOrDefault(holder.party(), 0L),
                                held.getOrDefault(holder.party(), 0L)))
                        .toList());
            }
            progress.advance(1);
        }
        return new Grid(context.moment().at(), rows);
    }

    /**
     * The matrix of one level. Each side has an opened unit by itself, and each of its children with all below. Also takes
     * {@code readersIn} and {@code holdersIn}, the opened units, which are the authority by default.
     */
    public BranchGrid branches(Caller caller, Parameters parameters, Progress progress) {
        Context context = loadAuthorityContext(caller, parameters);
        UnitHierarchy hierarchy = context.hierarchy();
        List<Unit> readerPath = hierarchy.pathTo(context.opened(parameters, "readersIn"));
        List<Unit> holderPath = hierarchy.pathTo(context.opened(parameters, "holdersIn"));
        Map<Party, Long> held = context.records().countByUnit(context.authority(), context.inReach());
        Map<Branch, Set<String>> holders = context.branchesOf(hierarchy, holderPath.getLast());
        holders.values().removeIf(keys -> sum(held, keys) == 0);
        Map<Branch, Set<String>> readers = context.branchesOf(hierarchy, readerPath.getLast());
        progress.setTotal(readers.size());
        List<List<BranchCell>> rows = new ArrayList<>();
        readers.forEach((reader, keys) -> {
            List<Person> members = context.membersOf(keys);
            if (!holders.isEmpty() && members.stream().anyMatch(Person::active)) {
                Map<Party, Long> read = context.records().countByUnit(context.authority(), context.readableBy(members));
                rows.add(holders.entrySet().stream()
                        .map(holder -> new BranchCell(
                                reader, holder.getKey(), sum(read, holder.getValue()), sum(held, holder.getValue())))
                        .toList());
            }
            progress.advance(1);
        });
        return new BranchGrid(readerPath, holderPath, rows);
    }

    /** The records behind one cell, each with its readers. {@code readersBelow} and {@code holdersBelow} take in the units below. */
    public Report<CellRow> cell(Caller caller, String readerUnit, String holderUnit, Parameters parameters) {
        Context context = loadContext(caller, parameters, viewer -> {
            viewer.organisation().requireVisibleUnit(viewer.user(), holderUnit);
            return viewer.organisation()
                    .requireVisibleUnit(viewer.user(), readerUnit)
                    .authority();
        });
        boolean readersBelow = Input.flag("readersBelow", parameters.values().get("readersBelow"));
        boolean holdersBelow = Input.flag("holdersBelow", parameters.values().get("holdersBelow"));
        List<Person> members =
                context.membersOf(readersBelow ? context.hierarchy().branch(readerUnit) : Set.of(readerUnit));
        BitSet ids = new BitSet();
        for (String key : holdersBelow ? context.hierarchy().branch(holderUnit) : Set.of(holderUnit)) {
            ids.or(context.records().ofUnit(key));
        }
        ids.and(context.readableBy(members));
        String scope = Messages.text(
                "report.matrixCell", context.name(holderUnit, holdersBelow), context.name(readerUnit, readersBelow));
        PagedSource<CellRow> rows = reportReader.rows(
                caller,
                ids,
                (viewer, page) -> page.stream()
                        .map(history -> cellRow(viewer, context, members, history))
                        .toList());
        return new Report<>(context.filter().describe(scope), context.moment().at(), rows);
    }

    private static long sum(Map<Party, Long> byUnit, Set<String> keys) {
        return keys.stream()
                .mapToLong(key -> byUnit.getOrDefault(Party.unit(key), 0L))
                .sum();
    }

    private static CellRow cellRow(Viewer viewer, Context context, List<Person> members, AccessHistory history) {
        RecordFacts facts = history.factsAt(context.moment().sequence()).orElseThrow();
        List<Party> readers = new ArrayList<>();
        Right highest = Right.NONE;
        for (Person member : members) {
            Decision decision = RecordRules.decide(member, facts);
            if (context.filter().matches(decision)) {
                readers.add(member.party());
                highest = highest.max(decision.right());
            }
        }
        if (readers.isEmpty()) {
            throw new IndexMismatch();
        }
        return new CellRow(
                RecordLabel.of(viewer, history, facts),
                highest,
                viewer.organisation().named(readers));
    }

    private Context loadAuthorityContext(Caller caller, Parameters parameters) {
        String asked = parameters.text("authority").orElse(null);
        return loadContext(
                caller,
                parameters,
                viewer -> viewer.organisation()
                        .requireAuthority(viewer.user(), asked)
                        .key());
    }

    private Context loadContext(Caller caller, Parameters parameters, Function<Viewer, String> authority) {
        return reportReader.read(caller, viewer -> {
            ReviewReach.of(viewer).requireReviewer();
            ReportMoment now = reportReader.now();
            String key = authority.apply(viewer);
            AccessSnapshot records = accessIndex.at(now.sequence());
            BitSet inReach = reached.among(viewer, records.ofAuthority(key));
            return new Context(viewer.organisation(), now, records, ReportFilter.of(parameters), key, inReach);
        });
    }
}
