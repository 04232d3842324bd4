package org.kartotek.review.findings;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Role;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.recovery.BulkRecovery;
import org.kartotek.review.Report;
import org.kartotek.review.ReportMoment;
import org.kartotek.review.ReportReader;
import org.kartotek.review.reach.ReachedRecords;

/** Findings, for auditors, heads and administrators. Takes {@code authority}, {@code unusedDays}, {@code manyReaders} and the {@link MisuseRules}. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class FindingService {
    public static final int UNUSED_DAYS = 90;
    public static final int MANY_READERS = 10;

    private static final int HIGHEST_THRESHOLD = 100_000;
    private static final List<Action> ADMINISTRATOR_ACTIONS = List.of(
            Action.ADMINISTRATOR_JOINED,
            Action.UNIT_SAVED,
            Action.PASSWORD_RESET,
            Action.SECOND_FACTOR_REMOVED,
            Action.IDENTITY_LINKED,
            Action.RECORD_RECOVERED,
            Action.CASE_RECOVERED,
            Action.HANDED_OVER);

    public record Dashboard(
            Instant moment,
            Map<FindingKind, PagedSource<Finding>> findings,
            Map<FindingKind, Long> counts,
            Map<NamedParty, Long> recordsByUnit,
            boolean isForAuthority) {}

    @Inject
    private DeputyActions deputyActions;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private FindingWording wording;

    @Inject
    private RecordRepository repository;

    @Inject
    private ChangeLog log;

    @Inject
    private TrailReader trail;

    @Inject
    private ReachedRecords reached;

    @Inject
    private MisuseFinder misuseFinder;

    @Inject
    private LoggedActions loggedActions;

    public Dashboard dashboard(Caller caller, Parameters parameters, Progress progress) {
        FindingsCalculator calculator = newCalculator(caller, parameters);
        progress.setTotal(FindingKind.values().length);
        Map<FindingKind, PagedSource<Finding>> findings = new EnumMap<>(FindingKind.class);
        Map<FindingKind, Long> counts = new EnumMap<>(FindingKind.class);
        for (FindingKind kind : FindingKind.values()) {
            findings.put(kind, findings(caller, calculator, kind));
            counts.put(kind, (long) calculator.ids(kind).cardinality());
            progress.advance(1);
        }
        return new Dashboard(
                calculator.moment.at(),
                findings,
                counts,
                calculator.recordsByUnit(),
                calculator.scope.reach().knowsEveryNumber());
    }

    public Report<Finding> list(Caller caller, FindingKind kind, Parameters parameters) {
        FindingsCalculator calculator = newCalculator(caller, parameters);
        return new Report<>(Messages.label(kind), calculator.moment.at(), findings(caller, calculator, kind));
    }

    /** The cases in {@code ids}, or with {@code all} those that nobody can open. */
    public List<CaseId> casesToRecover(Caller caller, BulkRecovery command) {
        reportReader.read(caller, viewer -> {
            viewer.user().require(Role.ADMINISTRATOR);
            return viewer;
        });
        if (!command.all().orElse(false)) {
            command.allowOnly(List.of(command.ids(), command.all(), command.responsible(), command.reason()));
            return command.ids().orElse(List.of());
        }
        command.allowOnly(
                List.of(command.all(), command.authority(), command.heldBy(), command.responsible(), command.reason()));
        Parameters authority =
                Parameters.of(List.of("authority"), name -> command.authority().text());
        FindingsCalculator calculator = newCalculator(caller, authority);
        Party holder = command.heldBy().hasValue()
                ? calculator.organisation.requireParty(command.heldBy(), calculator.authority)
                : null;
        return new StepwiseReader(caller, calculator.scope, calculator.moment, MisuseRules.DEFAULT)
                .cases(calculator.ids(FindingKind.UNREACHABLE_CASE))
                .batches()
                .flatMap(List::stream)
                .filter(entry -> holder == null || holder.equals(entry.facts().responsible()))
                .map(CaseEntry::id)
                .sorted()
                .map(CaseId::of)
                .toList();
    }

    private PagedSource<Finding> findings(Caller caller, FindingsCalculator calculator, FindingKind kind) {
        BitSet ids = calculator.ids(kind);
        return paging -> reportReader.read(
                caller,
                viewer -> Page.ofIds(ids, paging).mapItems(page -> wording.describe(viewer, calculator, kind, page)));
    }

    private FindingsCalculator newCalculator(Caller caller, Parameters parameters) {
        return reportReader.read(caller, viewer -> {
            ReviewReach reach = ReviewReach.of(viewer);
            if (!reach.knowsEveryNumber()) {
                reach.requireReviewer();
            }
            String authority = viewer.organisation()
                    .requireAuthority(
                            viewer.user(), parameters.text("authority").orElse(null))
                    .key();
            FieldErrors errors = new FieldErrors();
            FindingsCalculator.Thresholds thresholds = new FindingsCalculator.Thresholds(
                    errors.value(() -> parameters.number("unusedDays", UNUSED_DAYS, HIGHEST_THRESHOLD), 0),
                    errors.value(() -> parameters.number("manyReaders", MANY_READERS, HIGHEST_THRESHOLD), 0));
            MisuseRules rules = MisuseRules.read(parameters, errors);
            errors.finish();
            ReportMoment now = reportReader.now();
            AccessSnapshot records = accessIndex.at(now.sequence());
            FindingScope scope = scopeOf(viewer, authority, records);
            return new FindingsCalculator(
                    viewer.organisation(),
                    now,
                    scope,
                    records,
                    thresholds,
                    new StepwiseReader(caller, scope, now, rules));
        });
    }

    private FindingScope scopeOf(Viewer viewer, String authority, AccessSnapshot records) {
        ReviewReach reach = ReviewReach.of(viewer);
        BitSet ids = records.ofAuthority(authority);
        if (reach.knowsEveryNumber()) {
            return new FindingScope(authority, reach, ids, id -> true);
        }
        BitSet headed = reached.asHead(viewer);
        ids.and(headed);
        return new FindingScope(authority, reach, ids, headed::get);
    }

    /** A handover of a user's own records takes no administrator, and a saved unit counts only if its saver became a head. */
    private static boolean isIntervention(LogEntry entry) {
        return switch (entry.action()) {
            case HANDED_OVER -> !Party.user(entry.actor()).toString().equals(entry.subject());
            case UNIT_SAVED ->
                entry.differences().stream()
                        .anyMatch(difference -> difference.field().equals("heads")
                                && names(difference.after(), entry.actor())
                                && !names(difference.before(), entry.actor()));
            default -> true;
        };
    }

    private static boolean names(@Nullable String usernames, String username) {
        return usernames != null && List.of(usernames.split(" ", -1)).contains(username);
    }

    private final class StepwiseReader implements FindingsCalculator.Reader {
        private final Caller caller;
        private final FindingScope scope;
        private final ReportMoment moment;
        private final MisuseRules rules;

        StepwiseReader(Caller caller, FindingScope scope, ReportMoment moment, MisuseRules rules) {
            this.caller = caller;
            this.scope = scope;
            this.rules = rules;
            this.moment = moment;
        }

        @Override
        public long changeBefore(Instant cutoff) {
            return reportReader.read(caller, viewer -> log.sequenceAt(cutoff.minusMillis(1)));
        }

        @Override
        public Map<Integer, Set<String>> openedSince(Instant cutoff) {
            return trail.openersByRecord(cutoff, moment.at());
        }

        @Override
        public PagedSource<CaseEntry> cases(BitSet ids) {
            return paging -> reportReader.read(
                    caller,
                    viewer -> Page.ofIds(ids, paging)
                            .mapItems(page -> repository.cases(page).values().stream()
                                    .map(StoredCase::entry)
                                    .toList()));
        }

        @Override
        public List<Long> administratorActions() {
            return reportReader.read(
                    caller,
                    viewer ->
                            log
                                    .entries(loggedActions.sequencesOf(scope.authority(), ADMINISTRATOR_ACTIONS))
                                    .values()
                                    .stream()
                                    .filter(entry -> isIntervention(entry) && scope.has(entry))
                                    .map(LogEntry::sequence)
                                    .toList());
        }

        @Override
        public List<Long> deputyActions() {
            return reportReader.read(caller, viewer -> deputyActions.find(viewer.organisation(), scope, moment));
        }

        @Override
        public List<Finding> misuse(FindingKind kind) {
            MisuseFinder.Search search = new MisuseFinder.Search(
                    caller,
                    scope.authority(),
                    scope.reach().organisation(),
                    scope.mayKnow(),
                    moment,
                    rules,
                    UserLocale.current().zone());
            return kind == FindingKind.UNUSUAL_READING
                    ? misuseFinder.unusualReading(search)
                    : misuseFinder.massDownloads(search);
        }
    }
}
