package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.accessindex.RightsByRecord;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Parameters;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Role;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;

/** What a user can reach, what joining a unit, team or group gives, and how either differs between two moments. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PartyReports {
    public record Difference(RecordLabel record, Right before, Right after) {}

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private TimelineCalculator timelineCalculator;

    @Inject
    private AccessGuard guard;

    /** Newest record first. Takes {@code at}, {@code right}, {@code reason}, {@code unit} and {@code case}. */
    public Report<AccessRow> access(Caller caller, Party party, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            check(viewer, party);
            ReportMoment moment = reportReader.moment(viewer, parameters, "at");
            ReportFilter filter = ReportFilter.of(parameters);
            AccessSnapshot records = accessIndex.at(moment.sequence());
            Person person = party.isUser() ? moment.person(party.key()) : newcomer(viewer, party);
            BitSet ids = party.isUser() ? filter.select(records, person) : joining(viewer, records, party, filter);
            parameters.text("unit").ifPresent(unit -> ids.and(records.ofUnit(unit)));
            parameters
                    .text("case")
                    .ifPresent(caseId -> ids.and(records.onCase(
                            guard.reviewableCase(viewer, new CaseId(caseId)).id())));
            return new Report<>(
                    filter.describe(Messages.text(
                            party.isUser() ? "report.user" : "report.joining",
                            viewer.directory().name(party))),
                    moment.at(),
                    reportReader.rows(caller, ids, (reader, dossiers) -> {
                        Map<Long, Instant> since = timelineCalculator.since(
                                dossiers,
                                party.isUser() ? List.of(party.key()) : List.of(),
                                moment,
                                TimelineCalculator.Turn::recordId);
                        NamedParty who = reader.directory().named(party);
                        return dossiers.stream()
                                .map(history -> {
                                    RecordFacts facts =
                                            history.factsAt(moment.sequence()).orElseThrow();
                                    Decision decision = party.isUser()
                                            ? filter.checked(person, facts)
                                            : RecordRules.decide(person, facts);
                                    return new AccessRow(
                                            who,
                                            RecordLabel.of(reader, history, facts),
                                            Explanation.of(reader.directory(), decision),
                                            since.get(history.id()),
                                            null);
                                })
                                .toList();
                    }));
        });
    }

    /** Takes {@code from} and {@code to}. A unit, team or group has the highest right of any who were its members then. */
    public Report<Difference> compare(Caller caller, Party party, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            check(viewer, party);
            viewer.user().require(Role.AUDITOR);
            parameters.required("from");
            ReportMoment from = reportReader.moment(viewer, parameters, "from");
            ReportMoment to = reportReader.moment(viewer, parameters, "to");
            if (from.at().isAfter(to.at())) {
                throw Refusal.invalid("from", "invalid_value.period");
            }
            RightsByRecord before = accessIndex.at(from.sequence()).rights(from.members(party));
            RightsByRecord after = accessIndex.at(to.sequence()).rights(to.members(party));
            return new Report<>(
                    Messages.text("report.compare", viewer.directory().name(party), Messages.time(from.at())),
                    to.at(),
                    reportReader.rows(
                            caller,
                            before.differingFrom(after),
                            (reader, dossiers) -> dossiers.stream()
                                    .map(history -> new Difference(
                                            RecordLabel.of(reader, history),
                                            before.of(history.id()),
                                            after.of(history.id())))
                                    .toList()));
        });
    }

    /** Users may ask about themselves. Everything else is for auditors. */
    private static void check(Viewer viewer, Party party) {
        if (party.isUser()) {
            viewer.directory().visibleUser(viewer.user(), party.key());
        } else if (viewer.directory()
                .authorityOf(party)
                .filter(viewer.user()::reaches)
                .isEmpty()) {
            throw Refusal.notFound(party.kind().key());
        }
        if (!party.equals(viewer.user().party())) {
            viewer.user().require(Role.AUDITOR);
        }
    }

    /** Where a member has more than any colleague has, and where the party lets its members past a restriction. */
    private static BitSet joining(Viewer viewer, AccessSnapshot records, Party party, ReportFilter filter) {
        Person member = newcomer(viewer, party);
        Person colleague = new Person(
                member.username(),
                true,
                false,
                member.parties().stream().filter(other -> !other.equals(party)).collect(Collectors.toSet()));
        BitSet ids = records.rights(List.of(member)).differingFrom(records.rights(List.of(colleague)));
        ids.or(records.restrictedTo(party));
        if (filter.narrows()) {
            ids.and(filter.select(records, member));
        }
        return ids;
    }

    /** Someone who is in the authority and in this party, and in nothing else. No real username is empty. */
    private static Person newcomer(Viewer viewer, Party party) {
        return new Person(
                "",
                true,
                false,
                Set.of(
                        party,
                        Party.authority(viewer.directory().authorityOf(party).orElseThrow())));
    }
}
