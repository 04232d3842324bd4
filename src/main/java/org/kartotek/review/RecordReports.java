package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.search.IndexSource;
import org.kartotek.settings.Setting;

/** Who can see one record. For its readers, and for the auditors of its authority, who also get its past and its use. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RecordReports {
    /** Former visitors have opened the record, and no longer have access. */
    public record Overview(
            RecordLabel record, boolean existed, List<ShareChain> sharing, List<AccessRow> formerVisitors) {}

    public record Event(
            Instant at,
            NamedParty user,
            Right before,
            Right after,
            NamedParty by,
            Action action,
            long change,
            String text) {}

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TimelineCalculator timelineCalculator;

    @Inject
    private TrailReader trail;

    @Inject
    private IndexSource source;

    /** Highest right first. Takes {@code at}, {@code right} and {@code reason}. */
    public Report<AccessRow> access(Caller caller, RecordId recordId, Parameters parameters) {
        return reportReader.read(caller, first -> {
            guard.reviewable(first, recordId);
            ReportMoment moment = reportReader.moment(first, parameters, "at");
            ReportFilter filter = ReportFilter.of(parameters);
            return new Report<AccessRow>(
                    filter.describe(scope("report.record", first, dossier(first, recordId))),
                    moment.at(),
                    paging -> reportReader.read(caller, viewer -> {
                        AccessHistory history = dossier(viewer, recordId);
                        Map<String, String> order = new HashMap<>();
                        history.factsAt(moment.sequence())
                                .ifPresent(facts -> moment.members(Party.authority(facts.authority()))
                                        .forEach(person -> {
                                            Decision decision = RecordRules.decide(person, facts);
                                            if (filter.matches(decision)) {
                                                order.put(
                                                        person.username(),
                                                        Setting.RIGHTS
                                                                        .reversed()
                                                                        .indexOf(decision.right())
                                                                + TextFolding.sortKey(viewer.directory()
                                                                        .name(person.party()))
                                                                + " "
                                                                + person.username());
                                            }
                                        }));
                        return Page.of(List.copyOf(order.entrySet()), Map.Entry::getValue, paging)
                                .with(page -> rows(
                                        viewer,
                                        history,
                                        moment,
                                        page.stream().map(Map.Entry::getKey).toList()));
                    }));
        });
    }

    /** Refuses a number that an auditor has typed and that names no record, at its field. */
    public void checkNumber(Caller caller, String number) {
        reportReader.read(caller, viewer -> {
            guard.checkNumber(viewer, Role.AUDITOR, number);
            return viewer;
        });
    }

    /** One colleague's decision, also when it is "none". */
    public AccessRow explain(Caller caller, RecordId recordId, String username, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = dossier(viewer, recordId);
            ReportMoment moment = reportReader.moment(viewer, parameters, "at");
            return rows(
                            viewer,
                            history,
                            moment,
                            List.of(viewer.directory()
                                    .visibleUser(viewer.user(), username)
                                    .username()))
                    .getFirst();
        });
    }

    public Overview overview(Caller caller, RecordId recordId, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = dossier(viewer, recordId);
            ReportMoment moment = reportReader.moment(viewer, parameters, "at");
            Optional<RecordFacts> facts = history.factsAt(moment.sequence());
            List<AccessRow> visitors = rows(
                    viewer,
                    history,
                    moment,
                    uses(viewer, history, moment).keySet().stream().sorted().toList());
            return new Overview(
                    RecordLabel.of(viewer, history, facts.orElseGet(history::facts)),
                    facts.isPresent(),
                    ShareChain.of(viewer.directory(), history, moment),
                    visitors.stream()
                            .filter(row -> row.why().right() == Right.NONE)
                            .toList());
        });
    }

    /** Newest first. It is for auditors alone, since its causes tell of cases and groups that a reader may not know. */
    public Report<Event> timeline(Caller caller, RecordId recordId) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = dossier(viewer, recordId);
            viewer.user().require(Role.AUDITOR);
            ReportMoment now = reportReader.now();
            Organisation organisation = viewer.directory();
            List<TimelineCalculator.Turn> turns = timelineCalculator.of(
                    List.of(history), List.copyOf(now.people().states().keySet()), now);
            TrailWording wording = new TrailWording(
                    organisation,
                    source,
                    Stream.empty(),
                    turns.stream()
                            .flatMap(turn -> turn.causes().stream())
                            .distinct()
                            .flatMap(entry -> entry.differences().stream()));
            List<Event> events = turns.stream()
                    .map(turn -> {
                        LogEntry cause = turn.causes().getFirst();
                        return new Event(
                                turn.at(),
                                organisation.named(Party.user(turn.username())),
                                turn.before(),
                                turn.after(),
                                organisation.named(Party.user(cause.actor())),
                                cause.action(),
                                cause.sequence(),
                                turn.causes().stream().map(wording::cause).collect(Collectors.joining(". ")));
                    })
                    .toList();
            return new Report<>(
                    scope("report.timeline", viewer, history),
                    now.at(),
                    PagedSource.of(
                            events,
                            event -> Paging.inOrder(Long.MAX_VALUE - event.change())
                                    + event.user().party()));
        });
    }

    private AccessHistory dossier(Viewer viewer, RecordId recordId) {
        return histories.of(guard.reviewable(viewer, recordId));
    }

    private List<AccessRow> rows(Viewer viewer, AccessHistory history, ReportMoment moment, List<String> usernames) {
        Optional<RecordFacts> facts = history.factsAt(moment.sequence());
        RecordLabel label = RecordLabel.of(viewer, history, facts.orElseGet(history::facts));
        Map<String, Instant> since =
                timelineCalculator.since(List.of(history), usernames, moment, TimelineCalculator.Turn::username);
        Map<String, TrailReader.Use> uses = uses(viewer, history, moment);
        return usernames.stream()
                .map(username -> {
                    Decision decision = facts.map(known -> RecordRules.decide(moment.person(username), known))
                            .orElse(new Decision(Right.NONE, List.of(), List.of()));
                    return new AccessRow(
                            viewer.directory().named(Party.user(username)),
                            label,
                            Explanation.of(viewer.directory(), decision),
                            decision.canRead() ? since.get(username) : null,
                            uses.get(username));
                })
                .toList();
    }

    private Map<String, TrailReader.Use> uses(Viewer viewer, AccessHistory history, ReportMoment moment) {
        return viewer.user().has(Role.AUDITOR)
                ? trail.uses(List.of(history.id()), moment.at()).getOrDefault(history.id(), Map.of())
                : Map.of();
    }

    private static String scope(String key, Viewer viewer, AccessHistory history) {
        return Messages.text(
                key,
                history.id()
                        + history.titleFor(viewer.person())
                                .map(title -> " " + Input.quoted(title))
                                .orElse(""));
    }
}
