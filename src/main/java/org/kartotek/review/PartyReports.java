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
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Parameters;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Role;
import org.kartotek.records.Guard;
import org.kartotek.records.Viewer;
import org.kartotek.search.RecordsAt;
import org.kartotek.search.Rights;
import org.kartotek.search.StateIndex;

/** What a user can reach, what joining a unit, team or group gives, and how either differs between two moments. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PartyReports {
    public record Difference(RecordLabel record, Right before, Right after) {}

    @Inject
    private Desk desk;

    @Inject
    private StateIndex states;

    @Inject
    private Timelines timelines;

    @Inject
    private Guard guard;

    /** Newest record first. Takes {@code at}, {@code right}, {@code reason}, {@code unit} and {@code case}. */
    public Report<AccessRow> access(Caller caller, Party party, Parameters parameters) {
        return desk.read(caller, viewer -> {
            check(viewer, party);
            Moment moment = desk.moment(viewer, parameters, "at");
            Wanted wanted = Wanted.of(parameters);
            RecordsAt records = states.at(moment.sequence());
            Person person = party.isUser() ? moment.person(party.key()) : newcomer(viewer, party);
            BitSet ids = party.isUser() ? wanted.select(records, person) : joining(viewer, records, party, wanted);
            parameters.text("unit").ifPresent(unit -> ids.and(records.ofUnit(unit)));
            parameters
                    .text("case")
                    .ifPresent(caseId -> ids.and(
                            records.onCase(guard.reviewableCase(viewer, caseId).id())));
            return new Report<>(
                    wanted.describe(Messages.text(
                            party.isUser() ? "report.user" : "report.joining",
                            viewer.directory().name(party))),
                    moment.at(),
                    desk.rows(caller, ids, (reader, dossiers) -> {
                        Map<Long, Instant> since = timelines.since(
                                dossiers,
                                party.isUser() ? List.of(party.key()) : List.of(),
                                moment,
                                Timelines.Turn::recordId);
                        NamedParty who = reader.directory().named(party);
                        return dossiers.stream()
                                .map(dossier -> {
                                    RecordFacts facts =
                                            dossier.factsAt(moment.sequence()).orElseThrow();
                                    Decision decision = party.isUser()
                                            ? wanted.checked(person, facts)
                                            : RecordRules.decide(person, facts);
                                    return new AccessRow(
                                            who,
                                            RecordLabel.of(reader, dossier, facts),
                                            Explanation.of(reader.directory(), decision),
                                            since.get(dossier.id()),
                                            null);
                                })
                                .toList();
                    }));
        });
    }

    /** Takes {@code from} and {@code to}. A unit, team or group has the highest right of any who were its members then. */
    public Report<Difference> compare(Caller caller, Party party, Parameters parameters) {
        return desk.read(caller, viewer -> {
            check(viewer, party);
            viewer.user().require(Role.AUDITOR);
            parameters.required("from");
            Moment from = desk.moment(viewer, parameters, "from");
            Moment to = desk.moment(viewer, parameters, "to");
            if (from.at().isAfter(to.at())) {
                throw Refusal.invalid("from", "invalid_value.period");
            }
            Rights before = states.at(from.sequence()).rights(from.members(party));
            Rights after = states.at(to.sequence()).rights(to.members(party));
            return new Report<>(
                    Messages.text("report.compare", viewer.directory().name(party), Messages.time(from.at())),
                    to.at(),
                    desk.rows(
                            caller,
                            before.differingFrom(after),
                            (reader, dossiers) -> dossiers.stream()
                                    .map(dossier -> new Difference(
                                            RecordLabel.of(reader, dossier),
                                            before.of(dossier.id()),
                                            after.of(dossier.id())))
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
    private static BitSet joining(Viewer viewer, RecordsAt records, Party party, Wanted wanted) {
        Person member = newcomer(viewer, party);
        Person colleague = new Person(
                member.username(),
                true,
                false,
                member.parties().stream().filter(other -> !other.equals(party)).collect(Collectors.toSet()));
        BitSet ids = records.rights(List.of(member)).differingFrom(records.rights(List.of(colleague)));
        ids.or(records.restrictedTo(party));
        if (wanted.narrows()) {
            ids.and(wanted.select(records, member));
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
