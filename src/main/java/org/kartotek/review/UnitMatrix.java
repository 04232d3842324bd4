package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.records.Viewer;

/** Who can read whose records, unit by unit. A unit can read a record if at least one of its members can. For auditors. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class UnitMatrix {
    /** Of the records that the holding unit has, how many the reading unit can read. */
    public record Cell(NamedParty reader, NamedParty holder, long records, long of) {}

    /** A row for each unit with members, and in it a cell for each unit with records. */
    public record Grid(Instant moment, List<List<Cell>> rows) {}

    public record CellRow(RecordLabel record, Right right, List<NamedParty> readers) {}

    private record Basis(
            Organisation directory,
            ReportMoment moment,
            AccessSnapshot records,
            ReportFilter wanted,
            String authority) {
        BitSet readableBy(List<Person> members) {
            BitSet ids = new BitSet();
            members.forEach(person -> ids.or(wanted.select(records, person)));
            return ids;
        }
    }

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    /** Takes {@code authority}, {@code right} and {@code reason}. */
    public Grid grid(Caller caller, Parameters parameters, Progress progress) {
        Basis basis = basis(
                caller,
                parameters,
                viewer -> viewer.directory()
                        .authority(viewer.user(), parameters.text("authority").orElse(null))
                        .key());
        List<NamedParty> units = basis.directory()
                .units()
                .filter(unit -> unit.authority().equals(basis.authority()))
                .sorted(Comparator.comparing(unit -> TextFolding.sortKey(unit.name())))
                .map(unit -> basis.directory().named(unit.party()))
                .toList();
        Map<Party, Long> held =
                basis.records().countByUnit(basis.authority(), basis.records().ofAuthority(basis.authority()));
        progress.expect(units.size());
        List<List<Cell>> rows = new ArrayList<>();
        for (NamedParty reader : units) {
            List<Person> members = basis.moment().members(reader.party());
            if (!held.isEmpty() && members.stream().anyMatch(Person::active)) {
                Map<Party, Long> read = basis.records().countByUnit(basis.authority(), basis.readableBy(members));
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
        return new Grid(basis.moment().at(), rows);
    }

    /** The records behind one cell, each with the members who can read it. */
    public Report<CellRow> cell(Caller caller, String readerUnit, String holderUnit, Parameters parameters) {
        Basis basis = basis(caller, parameters, viewer -> {
            viewer.directory().visibleUnit(viewer.user(), holderUnit);
            return viewer.directory().visibleUnit(viewer.user(), readerUnit).authority();
        });
        List<Person> members = basis.moment().members(Party.unit(readerUnit));
        BitSet ids = basis.readableBy(members);
        ids.and(basis.records().ofUnit(holderUnit));
        String scope = Messages.text(
                "report.cell",
                basis.directory().name(Party.unit(holderUnit)),
                basis.directory().name(Party.unit(readerUnit)));
        return new Report<>(
                basis.wanted().describe(scope),
                basis.moment().at(),
                reportReader.rows(
                        caller,
                        ids,
                        (viewer, dossiers) -> dossiers.stream()
                                .map(history -> {
                                    RecordFacts facts = history.factsAt(
                                                    basis.moment().sequence())
                                            .orElseThrow();
                                    List<Person> readers = members.stream()
                                            .filter(person -> basis.wanted().matches(RecordRules.decide(person, facts)))
                                            .toList();
                                    Right right = readers.stream()
                                            .map(person -> RecordRules.decide(person, facts)
                                                    .right())
                                            .reduce(Right::max)
                                            .orElseThrow(IndexMismatch::new);
                                    return new CellRow(
                                            RecordLabel.of(viewer, history, facts),
                                            right,
                                            viewer.directory()
                                                    .named(readers.stream()
                                                            .map(Person::party)
                                                            .toList()));
                                })
                                .toList()));
    }

    private Basis basis(Caller caller, Parameters parameters, Function<Viewer, String> authority) {
        return reportReader.read(caller, viewer -> {
            viewer.user().require(Role.AUDITOR);
            ReportMoment now = reportReader.now();
            String key = authority.apply(viewer);
            return new Basis(viewer.directory(), now, accessIndex.at(now.sequence()), ReportFilter.of(parameters), key);
        });
    }
}
