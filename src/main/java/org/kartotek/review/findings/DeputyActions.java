package org.kartotek.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Action;
import org.kartotek.audit.LogEntry;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.review.ReportMoment;

/** Shares and reallocations that a deputy could make only as a deputy, in periods that have ended. */
@ApplicationScoped
public class DeputyActions {
    @Inject
    private LoggedActions logged;

    @Inject
    private AccessHistoryRepository histories;

    List<Long> find(Organisation organisation, FindingScope scope, ReportMoment moment) {
        List<LogEntry> made = moment.people().deputyPeriods().stream()
                .filter(period -> period.ended() <= moment.sequence())
                .filter(period ->
                        organisation.authorityOf(Party.user(period.principal())).equals(Optional.of(scope.authority())))
                .flatMap(period -> logged.entriesBy(period.deputy(), period.began(), period.ended()).stream())
                .filter(entry -> passesAccessOn(entry) && scope.has(entry))
                .toList();
        Map<Long, AccessHistory> historyById = histories.loadById(made.stream()
                .flatMap(entry -> Stream.ofNullable(entry.recordId()))
                .toList());
        return made.stream()
                .filter(entry ->
                        reliedOnBeingDeputy(entry, Objects.requireNonNull(historyById.get(entry.recordId())), moment))
                .map(LogEntry::sequence)
                .toList();
    }

    private static boolean reliedOnBeingDeputy(LogEntry entry, AccessHistory history, ReportMoment moment) {
        RecordFacts before = history.factsAt(entry.sequence() - 1).orElse(null);
        if (before == null) {
            return false;
        }
        Person asDeputy = moment.people().at(entry.actor(), entry.sequence());
        Person onTheirOwn = asDeputy.deputyFor(List.of());
        return RecordRules.decide(asDeputy, before).right()
                != RecordRules.decide(onTheirOwn, before).right();
    }

    private static boolean passesAccessOn(LogEntry entry) {
        return entry.action() == Action.SHARED
                || (entry.action() == Action.RECORD_EDITED
                        && entry.differences().stream()
                                .anyMatch(difference -> difference.field().equals("responsible")));
    }
}
