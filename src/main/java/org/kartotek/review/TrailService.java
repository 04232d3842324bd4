package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.HashChain;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.TrailEntry;
import org.kartotek.audit.TrailFilter;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.review.reach.ReachedRecords;
import org.kartotek.store.InstallationSettings;

/** The audit trail, for the auditors of its authority. A head gets the entries about the records in their reach. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class TrailService {
    public static final List<Keyed> ACTIONS = Stream.<Keyed>concat(
                    Arrays.stream(ReadAction.values()),
                    Arrays.stream(Action.values())
                            .filter(action -> action != Action.TEXT_EXTRACTED && action != Action.READS_SEALED))
            .toList();

    private static final int SAMPLE_SIZE = 25;

    /** One changed field. If it is {@code hidden}, its values are content that the viewer may not read. */
    public record Detail(
            String field, @Nullable String before, @Nullable String after, boolean hidden, String text) {}

    public record Entry(
            long number,
            @Nullable Long change,
            Instant at,
            NamedParty actor,
            Keyed action,
            @Nullable RecordLabel record,
            @Nullable Long caseId,
            @Nullable String caseNumber,
            @Nullable NamedParty subject,
            List<Detail> details) {}

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessGuard guard;

    @Inject
    private TrailReader trail;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private RecordRepository repository;

    @Inject
    private ReadLog reads;

    @Inject
    private JobRunner jobs;

    @Inject
    private ReachedRecords reached;

    /** Newest first. Takes {@code actor}, {@code record}, {@code action}, {@code from} and {@code to}. */
    public Report<Entry> entries(Caller caller, Parameters parameters) {
        PagedSource<TrailEntry> entries =
                trail.entries(reportReader.read(caller, viewer -> readFilter(viewer, parameters)));
        return new Report<>(
                Messages.text("report.trail"), Instant.now(), paging -> describe(caller, entries.page(paging)));
    }

    /** Also takes {@code size} and {@code seed}. The same seed draws the same sample from the same entries. */
    public Report<Entry> sample(Caller caller, Parameters parameters) {
        TrailFilter filter = reportReader.read(caller, viewer -> readFilter(viewer, parameters));
        int seed = parameters.number("seed", newSeed(), Integer.MAX_VALUE);
        List<TrailEntry> drawn = trail.sample(filter, parameters.number("size", SAMPLE_SIZE, Limits.PAGE_ROWS), seed);
        return new Report<>(
                Messages.text("report.sample", Integer.toString(seed)),
                Instant.now(),
                paging -> describe(
                        caller, Page.of(drawn, entry -> Paging.sortableKey(Long.MAX_VALUE - entry.number()), paging)));
    }

    public static int newSeed() {
        return new SecureRandom().nextInt(1_000_000);
    }

    /**
     * Checks the hash chain of the whole installation. Any auditor may, since the result shows nothing of the entries.
     */
    public HashChain.Result verify(Caller caller, Parameters parameters, Progress progress) {
        reportReader.read(caller, TrailService::requireAuditor);
        String keptHash = parameters.text("hash").orElse(null);
        // Listing a job is a write, which a full disk would refuse.
        return InstallationSettings.isDiskFull()
                ? trail.verify(keptHash, progress)
                : jobs.run(caller.username(), JobKind.CHAIN_CHECK, progress, job -> trail.verify(keptHash, progress));
    }

    /** Logs an export before it is sent. If the route lies under a record or case, the entry is about that one. */
    public void logExport(Caller caller, String route, String format, @Nullable Long rows) {
        reportReader.read(caller, viewer -> {
            String[] segments = route.split("/", -1);
            if (segments.length > 1 && segments[0].equals("records")) {
                guard.logAgainstRecord(viewer, new RecordId(segments[1]));
            } else if (segments.length > 1 && segments[0].equals("cases")) {
                guard.logAgainstCase(viewer, new CaseId(segments[1]));
            }
            Differences details =
                    new Differences().set("report", route).set("format", format).set("rows", rows);
            reads.note(viewer.username(), ReadAction.EXPORTED, details);
            return viewer;
        });
    }

    private static User requireAuditor(Viewer viewer) {
        viewer.user().require(Role.AUDITOR);
        return viewer.user();
    }

    private TrailFilter readFilter(Viewer viewer, Parameters parameters) {
        TrailFilter filter = new TrailFilter();
        ReviewReach reach = ReviewReach.of(viewer);
        reach.requireReviewer();
        if (!reach.isAuditor()) {
            filter.records(reached.asHead(viewer));
        }
        String authority = viewer.user().authority();
        if (authority != null) {
            filter.authority(authority);
        }
        FieldErrors errors = new FieldErrors();
        errors.run(() -> parameters.text("actor").ifPresent(actor -> filter.actor(readActor(viewer, actor))));
        parameters
                .text("record")
                .ifPresent(id -> filter.record(Input.id(id.strip()).orElse(0)));
        errors.run(() -> parameters.choice("action", ACTIONS).ifPresent(filter::action));
        Optional<Instant> from = errors.value(() -> parameters.moment("from"), Optional.empty());
        Optional<Instant> to = errors.value(() -> parameters.momentOrDaysEnd("to"), Optional.empty());
        errors.finish();
        if (from.isPresent() && to.isPresent() && from.get().isAfter(to.get())) {
            throw Refusal.invalid("from", "invalid_value.period");
        }
        from.ifPresent(filter::from);
        to.ifPresent(filter::until);
        return filter;
    }

    private static String readActor(Viewer viewer, String actor) {
        String name = actor.replaceFirst("^user:", "");
        return viewer.organisation()
                .user(name)
                // Accounts with no unit act in every authority.
                .filter(user -> user.authority() == null || viewer.user().reaches(user.authority()))
                .orElseThrow(() -> Refusal.invalid("actor", "unknown_party", Input.label("actor"), Input.quoted(name)))
                .username();
    }

    private Page<Entry> describe(Caller caller, Page<TrailEntry> page) {
        return reportReader.read(caller, viewer -> page.mapItems(entries -> describe(viewer, entries)));
    }

    /** Puts the entries into words, without the content of what the viewer cannot open. */
    private List<Entry> describe(Viewer viewer, List<TrailEntry> entries) {
        Organisation organisation = viewer.organisation();
        Map<Long, AccessHistory> historyById = histories.loadById(entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.recordId()))
                .toList());
        TrailWording wording = new TrailWording(
                organisation,
                repository,
                entries.stream().flatMap(entry -> Stream.ofNullable(entry.caseId())),
                entries.stream().flatMap(entry -> entry.differences().stream()));
        boolean isAuditor = ReviewReach.of(viewer).isAuditor();
        Map<Long, Boolean> opensCase = new HashMap<>();
        List<Entry> described = new ArrayList<>();
        for (TrailEntry entry : entries) {
            RecordLabel record = null;
            Long caseId = null;
            boolean mayRead;
            // An entry that names a record is about the record, whatever case it is on.
            if (entry.recordId() != null) {
                AccessHistory history = historyById.get(entry.recordId());
                record = history == null ? null : RecordLabel.of(viewer, history);
                mayRead = record != null && record.title() != null;
            } else {
                caseId = entry.caseId();
                mayRead = caseId == null
                        || opensCase.computeIfAbsent(
                                caseId,
                                id -> guard.findVisibleCase(viewer, CaseId.of(id))
                                        .isPresent());
            }
            described.add(new Entry(
                    entry.number(),
                    entry.change(),
                    entry.at(),
                    wording.actor(entry.actor()),
                    Input.choice("action", entry.action(), ACTIONS),
                    record,
                    caseId,
                    caseId == null ? null : wording.caseNumber(caseId),
                    entry.subject() == null ? null : organisation.named(Party.of(entry.subject())),
                    entry.differences().stream()
                            // A copy is another record, which may belong to any unit.
                            .filter(difference ->
                                    isAuditor || !difference.field().equals("copy"))
                            .map(difference -> wording.detail(difference, mayRead))
                            .toList()));
        }
        return described;
    }
}
