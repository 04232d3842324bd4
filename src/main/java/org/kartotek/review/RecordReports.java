package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.review.readers.Roster;
import org.kartotek.review.readers.RosterCache;
import org.kartotek.settings.Setting;

/**
 * Reports on who can see one record. They are for its readers, and for its auditors and heads, who can also ask
 * about the past and see who has opened it.
 */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RecordReports {
    /**
     * {@code formerVisitors} have opened the record and no longer have access. {@code existed} is false for a moment
     * before the record was made.
     */
    public record Overview(
            RecordLabel record, boolean existed, List<ShareChainBox> sharing, List<AccessRow> formerVisitors) {}

    /** One line of the timeline: a user's right changed. */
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
    private RosterCache rosters;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TimelineCalculator timeline;

    @Inject
    private JobCauses jobCauses;

    @Inject
    private TrailReader trail;

    @Inject
    private RecordRepository repository;

    /** Who has access, highest right first. Takes {@code at}, {@code right} and {@code reason}. */
    public Report<AccessRow> access(Caller caller, RecordId recordId, Parameters parameters) {
        return reportReader.read(caller, initialViewer -> {
            AccessHistory initial = loadHistory(initialViewer, recordId);
            ReportMoment moment = moment(initialViewer, initial, parameters);
            ReportFilter filter = ReportFilter.of(parameters);
            String scope = scope("report.record", initialViewer, initial);
            PagedSource<AccessRow> rows = paging -> reportReader.read(caller, viewer -> {
                AccessHistory history = loadHistory(viewer, recordId);
                return Page.ofSorted(readers(history, moment, filter), RecordReports::sortKey, paging)
                        .mapItems(page -> rows(
                                viewer,
                                history,
                                moment,
                                page.stream()
                                        .map(reader -> reader.member().person().username())
                                        .toList()));
            });
            return new Report<>(filter.describe(scope), moment.at(), rows);
        });
    }

    /** Refuses a record number that a reviewer has typed, if it names no record in their reach. */
    public void requireKnownNumber(Caller caller, String number) {
        reportReader.read(caller, viewer -> {
            guard.requireNumberInReach(viewer, number);
            return viewer;
        });
    }

    /** One user's access to the record and the reasons for it, also if they have none. */
    public AccessRow explain(Caller caller, RecordId recordId, String username, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = loadHistory(viewer, recordId);
            ReportMoment moment = moment(viewer, history, parameters);
            User user = viewer.organisation().requireVisibleUser(viewer.user(), username);
            return rows(viewer, history, moment, List.of(user.username())).getFirst();
        });
    }

    public Overview overview(Caller caller, RecordId recordId, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = loadHistory(viewer, recordId);
            ReportMoment moment = moment(viewer, history, parameters);
            Optional<RecordFacts> facts = history.factsAt(moment.sequence());
            List<AccessRow> visitors = rows(
                    viewer,
                    history,
                    moment,
                    uses(viewer, history, moment).keySet().stream().sorted().toList());
            return new Overview(
                    RecordLabel.of(viewer, history, facts.orElseGet(history::facts)),
                    facts.isPresent(),
                    ShareChainBox.of(viewer.organisation(), history, moment),
                    visitors.stream()
                            .filter(row -> row.why().right() == Right.NONE)
                            .toList());
        });
    }

    /**
     * Who gained and lost access, newest first. It is only for reviewers, since the causes name cases and groups that a
     * reader may not know of.
     */
    public Report<Event> timeline(Caller caller, RecordId recordId) {
        return reportReader.read(caller, viewer -> {
            AccessHistory history = loadHistory(viewer, recordId);
            ReviewReach.of(viewer).requireCovered(history.facts());
            ReportMoment now = reportReader.now();
            Organisation organisation = viewer.organisation();
            List<TimelineCalculator.RightChange> changes = timeline.rightChanges(
                    List.of(history), List.copyOf(now.people().states().keySet()), now);
            Map<LogEntry, LogEntry> inDetail = changes.stream()
                    .flatMap(change -> change.causes().stream())
                    .distinct()
                    .collect(Collectors.toMap(cause -> cause, cause -> jobCauses.inDetail(cause, history)));
            Stream<Differences.Difference> differences =
                    inDetail.values().stream().flatMap(entry -> entry.differences().stream());
            TrailWording wording = new TrailWording(organisation, repository, Stream.empty(), differences);
            List<Event> events = changes.stream()
                    .map(change -> {
                        List<LogEntry> causes =
                                change.causes().stream().map(inDetail::get).toList();
                        LogEntry cause = causes.getFirst();
                        return new Event(
                                change.at(),
                                organisation.named(Party.user(change.username())),
                                change.before(),
                                change.after(),
                                organisation.named(Party.user(cause.actor())),
                                cause.action(),
                                cause.sequence(),
                                causes.stream().map(wording::cause).collect(Collectors.joining(". ")));
                    })
                    .toList();
            return new Report<>(
                    scope("report.timeline", viewer, history),
                    now.at(),
                    PagedSource.of(
                            events,
                            event -> Paging.sortableKey(Long.MAX_VALUE - event.change())
                                    + event.user().party()));
        });
    }

    private AccessHistory loadHistory(Viewer viewer, RecordId recordId) {
        return histories.loadOne(guard.requireReviewable(viewer, recordId));
    }

    private ReportMoment moment(Viewer viewer, AccessHistory history, Parameters parameters) {
        if (parameters.text("at").isPresent()) {
            ReviewReach.of(viewer).requireCovered(history.facts());
        }
        return reportReader.moment(viewer, parameters, "at");
    }

    /** Those who pass the filter, by highest right and then by name. */
    private List<Roster.Reader> readers(AccessHistory history, ReportMoment moment, ReportFilter filter) {
        List<Roster.Reader> readers = new ArrayList<>();
        history.factsAt(moment.sequence())
                .ifPresent(facts -> readers.addAll(rosters.at(moment.sequence()).readers(facts, filter::matches)));
        readers.sort(Comparator.comparing(reader -> reader.decision().right(), Comparator.reverseOrder()));
        return readers;
    }

    private static String sortKey(Roster.Reader reader) {
        return Setting.RIGHTS.reversed().indexOf(reader.decision().right())
                + reader.member().sortKey();
    }

    private List<AccessRow> rows(Viewer viewer, AccessHistory history, ReportMoment moment, List<String> usernames) {
        Optional<RecordFacts> facts = history.factsAt(moment.sequence());
        RecordLabel label = RecordLabel.of(viewer, history, facts.orElseGet(history::facts));
        Map<String, Instant> since =
                timeline.accessSince(List.of(history), usernames, moment, TimelineCalculator.RightChange::username);
        Map<String, TrailReader.Use> uses = uses(viewer, history, moment);
        return usernames.stream()
                .map(username -> {
                    Decision decision = facts.map(known -> RecordRules.decide(moment.person(username), known))
                            .orElse(new Decision(Right.NONE, List.of(), List.of()));
                    return new AccessRow(
                            viewer.organisation().named(Party.user(username)),
                            label,
                            Explanation.of(viewer.organisation(), decision, history.endsAt(moment.sequence())),
                            decision.canRead() ? since.get(username) : null,
                            uses.get(username));
                })
                .toList();
    }

    private Map<String, TrailReader.Use> uses(Viewer viewer, AccessHistory history, ReportMoment moment) {
        return ReviewReach.of(viewer).covers(history.facts())
                ? trail.uses(List.of(history.id()), moment.at()).getOrDefault(history.id(), Map.of())
                : Map.of();
    }

    /** The sentence with that key, which names the record by its number, and by its title for a reader. */
    public static String scope(String key, Viewer viewer, AccessHistory history) {
        String title = history.titleFor(viewer.person())
                .map(text -> " " + Input.quoted(text))
                .orElse("");
        return Messages.text(key, history.id() + title);
    }
}
