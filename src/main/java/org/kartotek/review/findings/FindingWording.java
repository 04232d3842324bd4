package org.kartotek.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Messages;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.readers.ShareUse;

/** Turns the ids that {@link FindingsCalculator} has found into findings, each with its text and its remedy. */
@ApplicationScoped
public class FindingWording {
    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private RecordRepository repository;

    @Inject
    private ChangeLog log;

    @Inject
    private TrailReader trail;

    List<Finding> describe(Viewer viewer, FindingsCalculator calculator, FindingKind kind, List<Long> ids) {
        return switch (kind) {
            case UNREACHABLE_RECORD, ABSENT_RESPONSIBLE, WIDELY_READ ->
                histories.load(ids).stream()
                        .map(history -> ofRecord(viewer, calculator, kind, history))
                        .toList();
            case SHARER_LOST_ACCESS, UNUSED_SHARE -> ofShares(viewer, calculator, kind, ids);
            case UNREACHABLE_CASE ->
                repository.cases(ids).values().stream()
                        .map(StoredCase::entry)
                        .sorted(Comparator.comparingLong(CaseEntry::id).reversed())
                        .map(entry -> ofUnreachableCase(viewer, entry))
                        .toList();
            case EMPTY_GROUP ->
                ids.stream()
                        .map(position -> calculator
                                .sets
                                .get(Math.toIntExact(position) - 1)
                                .party())
                        .map(viewer.organisation()::named)
                        .map(set -> new Finding(
                                kind,
                                null,
                                null,
                                set,
                                Messages.text("finding.emptyGroup", set.name()),
                                Remedy.EDIT_MEMBERS))
                        .toList();
            case ADMINISTRATOR_ACTION, DEPUTY_ACTION -> ofActions(viewer, kind, ids);
            case UNUSUAL_READING, MASS_DOWNLOAD ->
                ids.stream()
                        .map(position -> calculator.misuse(kind).get(Math.toIntExact(position) - 1))
                        .toList();
        };
    }

    private static Finding ofUnreachableCase(Viewer viewer, CaseEntry entry) {
        Party responsible = entry.facts().responsible();
        Organisation organisation = viewer.organisation();
        String text = Messages.text("finding.unreachableCase", entry.number(), organisation.name(responsible));
        return new Finding(
                FindingKind.UNREACHABLE_CASE,
                null,
                entry.id(),
                organisation.named(responsible),
                text,
                Remedy.RECOVER_CASE);
    }

    private static Finding ofRecord(
            Viewer viewer, FindingsCalculator calculator, FindingKind kind, AccessHistory history) {
        RecordFacts facts = history.factsAt(calculator.moment.sequence()).orElseThrow();
        RecordLabel label = RecordLabel.of(viewer, history, facts);
        NamedParty responsible = label.responsible();
        boolean deactivated = calculator.organisation.isDeactivated(responsible.party());
        if (kind == FindingKind.WIDELY_READ) {
            long readers = calculator.people.stream()
                    .filter(person -> RecordRules.decide(person, facts).canRead())
                    .count();
            return new Finding(
                    kind, label, null, null, Messages.text("finding.widelyRead", readers), Remedy.SEE_ACCESS);
        }
        String key = deactivated
                ? "finding.responsibleDeactivated"
                : kind == FindingKind.ABSENT_RESPONSIBLE
                        ? "finding.responsibleLeftUnit"
                        : "finding.responsibleLockedOut";
        String text = Messages.text(key, responsible.name(), label.unit().name());
        return new Finding(kind, label, null, responsible, text, chooseRemedy(viewer, calculator.people, facts));
    }

    private static Remedy chooseRemedy(Viewer viewer, List<Person> people, RecordFacts facts) {
        if (RecordRules.isStranded(people, facts)) {
            return Remedy.RECOVER_RECORD;
        }
        if (RecordRules.decide(viewer.person(), facts).right() == Right.FULL_WRITE) {
            return Remedy.REALLOCATE;
        }
        return viewer.user().has(Role.ADMINISTRATOR) ? Remedy.HAND_OVER : Remedy.SEE_ACCESS;
    }

    private List<Finding> ofShares(Viewer viewer, FindingsCalculator calculator, FindingKind kind, List<Long> ids) {
        Organisation organisation = viewer.organisation();
        Map<Long, Long> records = histories.findRecordIdsOfShares(ids);
        Map<Long, AccessHistory> historyById = histories.loadById(records.values());
        ShareUse use =
                new ShareUse(organisation, trail.uses(List.copyOf(historyById.keySet()), calculator.moment.at()));
        return ids.stream()
                .map(id -> {
                    AccessHistory history = Objects.requireNonNull(historyById.get(records.get(id)));
                    DatedGrant share = history.share(id);
                    NamedParty party = organisation.named(share.grant().party());
                    Optional<Instant> used = use.lastUsed(history.id(), share);
                    String key = kind == FindingKind.SHARER_LOST_ACCESS
                            ? "finding.sharerLostAccess"
                            : used.isPresent() ? "finding.lastUsed" : "finding.neverUsed";
                    return new Finding(
                            kind,
                            RecordLabel.of(viewer, history),
                            null,
                            party,
                            Messages.text(
                                    key,
                                    organisation.name(Party.user(share.origin().by())),
                                    party.name(),
                                    Messages.longDate(share.origin().at()),
                                    used.map(Messages::longDate).orElse("")),
                            Remedy.REVIEW_SHARES);
                })
                .toList();
    }

    private List<Finding> ofActions(Viewer viewer, FindingKind kind, List<Long> sequences) {
        Organisation organisation = viewer.organisation();
        Map<Long, LogEntry> entries = log.entries(sequences);
        Map<Long, AccessHistory> historyById = histories.loadById(entries.values().stream()
                .flatMap(entry -> Stream.ofNullable(entry.recordId()))
                .toList());
        List<Long> recoveredCases = entries.values().stream()
                .filter(entry -> entry.action() == Action.CASE_RECOVERED)
                .flatMap(entry -> Stream.ofNullable(entry.caseId()))
                .distinct()
                .toList();
        Map<Long, String> caseNumbers = repository.cases(recoveredCases).values().stream()
                .map(StoredCase::entry)
                .collect(Collectors.toMap(CaseEntry::id, CaseEntry::number));
        return sequences.stream()
                .map(sequence -> Objects.requireNonNull(entries.get(sequence)))
                .map(entry -> {
                    NamedParty actor = organisation.named(Party.user(entry.actor()));
                    Optional<Party> subject =
                            Optional.ofNullable(entry.subject()).map(Party::of);
                    String reason = entry.differences().stream()
                            .filter(difference -> difference.field().equals("reason"))
                            .flatMap(difference -> Stream.ofNullable(difference.after()))
                            .findFirst()
                            .orElse("");
                    RecordLabel record = Optional.ofNullable(entry.recordId())
                            .map(historyById::get)
                            .map(history -> RecordLabel.of(viewer, history))
                            .orElse(null);
                    return new Finding(
                            kind,
                            record,
                            record == null ? entry.caseId() : null,
                            actor,
                            Messages.text(
                                    "finding." + entry.action().key(),
                                    actor.name(),
                                    subject.map(organisation::name).orElse(reason),
                                    Messages.longDate(entry.at()),
                                    caseNumbers.get(entry.caseId())),
                            entry.action() == Action.SHARED ? Remedy.REVIEW_SHARES : Remedy.SEE_TRAIL);
                })
                .toList();
    }
}
