package org.kartotek.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.review.ReportMoment;

/** Shares and reallocations that a deputy could make only as a deputy, in periods that have ended. */
@ApplicationScoped
public class DeputyActions {
    @Inject
    private ChangeLog log;

    @Inject
    private AccessHistoryRepository histories;

    List<Long> find(Organisation organisation, String authority, ReportMoment moment) {
        List<LogEntry> made = moment.people().covers().stream()
                .filter(cover -> cover.ended() <= moment.sequence()
                        && organisation
                                .authorityOf(Party.user(cover.principal()))
                                .filter(authority::equals)
                                .isPresent())
                .flatMap(cover -> log.madeBy(cover.deputy(), cover.began(), cover.ended()).stream())
                .filter(DeputyActions::passesAccessOn)
                .toList();
        Map<Long, AccessHistory> dossiers = histories.byId(made.stream()
                .flatMap(entry -> Stream.ofNullable(entry.recordId()))
                .toList());
        return made.stream()
                .filter(entry -> {
                    Person deputy = moment.people().at(entry.actor(), entry.sequence());
                    return Objects.requireNonNull(dossiers.get(entry.recordId()))
                            .factsAt(entry.sequence() - 1)
                            .filter(facts -> RecordRules.decide(deputy, facts).right()
                                    != RecordRules.decide(deputy.deputyFor(List.of()), facts)
                                            .right())
                            .isPresent();
                })
                .map(LogEntry::sequence)
                .toList();
    }

    private static boolean passesAccessOn(LogEntry entry) {
        return entry.action() == Action.SHARED
                || (entry.action() == Action.RECORD_EDITED
                        && entry.differences().stream()
                                .anyMatch(difference -> difference.field().equals("responsible")));
    }
}
