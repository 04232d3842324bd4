package org.kartotek.review.periods;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.SpanHistory;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.PartyReports;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.RecordReports;
import org.kartotek.review.Report;
import org.kartotek.review.ReportReader;
import org.kartotek.review.reach.ReachedRecords;
import org.kartotek.store.EntityLoader;

/** Who could read a record or a case at any time in a period, and what a user could. Each takes {@code from}, {@code to} and {@code opened}. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PeriodReports {
    /** These are about one moment. */
    private static final List<String> OTHER_FILTERS = List.of("at", "right", "reason", "unit", "case", "membersOf");

    /** What the first read gathers. {@code record} is set for a report on one record, and {@code caseId} for one on a case. */
    private record Context(
            Viewer viewer,
            String scope,
            ReportPeriod period,
            BitSet ids,
            @Nullable RecordLabel record,
            @Nullable Long caseId) {}

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessGuard guard;

    @Inject
    private ReachedRecords reached;

    @Inject
    private PeriodDates dates;

    @Inject
    private UserPeriods userPeriods;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TrailReader trail;

    public static boolean isAskedFor(Parameters parameters) {
        return parameters.text("from").isPresent()
                || parameters.text("to").isPresent()
                || parameters.text("opened").isPresent();
    }

    /** For the record's auditors and heads. The rows are users, by name. */
    public Report<PeriodRow> ofRecord(Caller caller, RecordId recordId, Parameters parameters) {
        Context context = reportReader.read(caller, viewer -> {
            AccessHistory history = histories.loadOne(guard.requireReviewable(viewer, recordId));
            ReviewReach.of(viewer).requireCovered(history.facts());
            BitSet ids = new BitSet();
            ids.set(Math.toIntExact(history.id()));
            return new Context(
                    viewer,
                    RecordReports.scope("report.period.record", viewer, history),
                    readPeriod(parameters),
                    ids,
                    RecordLabel.of(viewer, history),
                    null);
        });
        return byUser(context, tallyUsers(caller, context, new Progress()), parameters);
    }

    /** A user's right is their highest on the records that were on the case at each time. */
    public Report<PeriodRow> ofCase(Caller caller, CaseId caseId, Parameters parameters, Progress progress) {
        Context context = reportReader.read(caller, viewer -> {
            CaseEntry entry = reached.requireCase(viewer, caseId);
            if (!reached.coversCase(viewer, entry.id())) {
                throw ReviewReach.refusal();
            }
            ReportPeriod period = readPeriod(parameters);
            BitSet ids = new SpanHistory(period.first(), accessIndex.at(period.last())).everOnCase(entry.id());
            String scope = Report.withinReach(viewer, Messages.text("report.period.case", entry.number()));
            return new Context(viewer, scope, period, reached.among(viewer, ids), null, entry.id());
        });
        Map<String, AccessTally> tallies = tallyUsers(caller, context, progress);
        // A case can be opened through any unit's record, so a head is not told who opened it.
        if (ReviewReach.of(context.viewer()).isAuditor()) {
            trail.caseViews(
                            Objects.requireNonNull(context.caseId()),
                            context.period().from(),
                            context.period().to())
                    .forEach((username, views) -> tallyOf(tallies, username).addUse(views, 0));
        }
        return byUser(context, tallies, parameters);
    }

    /** The rows are records, newest first. About themself, a user also gets those that they can still read. */
    public Report<PeriodRow> ofUser(Caller caller, Party party, Parameters parameters) {
        Context context = reportReader.read(caller, viewer -> {
            PartyReports.requireMayAskAbout(viewer, party);
            if (!party.isUser()) {
                throw Refusal.invalid(parameters.text("from").isPresent() ? "from" : "to", "invalid_value.periodOfSet");
            }
            return new Context(viewer, scopeOfUser(viewer, party), readPeriod(parameters), new BitSet(), null, null);
        });
        boolean isOwn = party.equals(context.viewer().user().party());
        BitSet ids = userPeriods.everReadable(
                caller, party.key(), context.period(), isOwn ? reached::coveredOrReadable : reached::among);
        if (isOpenedOnly(parameters)) {
            ids.and(userPeriods.opened(party.key(), context.period()));
        }
        return report(
                context,
                parameters,
                reportReader.rows(
                        caller, ids, (viewer, page) -> userPeriods.rows(viewer, party.key(), context.period(), page)));
    }

    private static String scopeOfUser(Viewer viewer, Party user) {
        String scope = Messages.text("report.period.user", viewer.organisation().name(user));
        ReviewReach reach = ReviewReach.of(viewer);
        if (reach.isAuditor() || !user.equals(viewer.user().party())) {
            return Report.withinReach(viewer, scope);
        }
        return scope + " " + Messages.text(reach.isReviewer() ? "report.period.ownOrHeaded" : "report.period.own");
    }

    private ReportPeriod readPeriod(Parameters parameters) {
        for (String name : OTHER_FILTERS) {
            if (parameters.text(name).isPresent()) {
                throw Refusal.invalid(name, "invalid_value.withPeriod", Input.quoted(name));
            }
        }
        return dates.read(parameters);
    }

    private Map<String, AccessTally> tallyUsers(Caller caller, Context context, Progress progress) {
        ReportPeriod period = context.period();
        Long caseId = context.caseId();
        Map<String, List<Dated<Person>>> users = reportReader.read(
                caller,
                viewer -> dates.ofPeople(period, period.people().states().keySet()));
        Map<String, AccessTally> tallies = new HashMap<>();
        progress.setTotal(context.ids().cardinality());
        EntityLoader.batches(context.ids()).forEach(batch -> {
            Map<RecordFacts, List<Dated<Long>>> records = PeriodDates.byFacts(reportReader.read(
                    caller,
                    viewer -> dates.ofRecords(
                            period,
                            histories.load(batch),
                            access -> caseId == null || caseId.equals(access.caseId()))));
            users.forEach((username, states) -> tallyOf(tallies, username).addAccess(states, records));
            trail.openings(batch, period.from(), period.to(), caseId)
                    .forEach(use -> tallyOf(tallies, use.username()).addUse(use.views(), use.downloads()));
            progress.advance(batch.size());
        });
        return tallies;
    }

    private static AccessTally tallyOf(Map<String, AccessTally> tallies, String username) {
        return tallies.computeIfAbsent(username, key -> new AccessTally());
    }

    private static Report<PeriodRow> byUser(Context context, Map<String, AccessTally> tallies, Parameters parameters) {
        Organisation organisation = context.viewer().organisation();
        boolean openedOnly = isOpenedOnly(parameters);
        tallies.values().removeIf(tally -> tally.isEmpty() || (openedOnly && !tally.wasUsed()));
        Map<String, String> sortKeys = tallies.keySet().stream()
                .collect(Collectors.toMap(
                        username -> username,
                        username -> TextFolding.sortKey(organisation.name(Party.user(username))) + " " + username));
        PagedSource<String> usernames = PagedSource.of(
                List.copyOf(tallies.keySet()), username -> Objects.requireNonNull(sortKeys.get(username)));
        return report(
                context,
                parameters,
                paging -> usernames
                        .page(paging)
                        .mapItems(page -> page.stream()
                                .map(username -> tallyOf(tallies, username)
                                        .row(
                                                organisation,
                                                username,
                                                context.record(),
                                                context.period().to()))
                                .toList()));
    }

    /** The head hash moves with every change in the installation, so only reviewers get it. */
    private static Report<PeriodRow> report(Context context, Parameters parameters, PagedSource<PeriodRow> rows) {
        List<Map.Entry<String, String>> notes =
                new ArrayList<>(List.of(Map.entry("period", context.period().describe())));
        if (ReviewReach.of(context.viewer()).isReviewer()) {
            notes.add(Map.entry("headHash", context.period().headHash()));
        }
        String scope =
                context.scope() + (isOpenedOnly(parameters) ? " " + Messages.text("period.openedOnly.scope") : "");
        return new Report<>(scope, context.period().to(), rows, notes);
    }

    private static boolean isOpenedOnly(Parameters parameters) {
        return Input.flag("opened", parameters.text("opened").orElse(null));
    }
}
