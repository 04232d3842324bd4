package org.kartotek.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.TextFolding;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.jobs.JobKind;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.records.Viewer;
import org.kartotek.records.plans.Changes;
import org.kartotek.records.plans.Plan;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;

/** Checks the rows of an import of cases or records, and makes a plan of those that are new. */
@ApplicationScoped
public class ImportPlanners {
    /** {@code organisation} is a copy, to which new units are added. {@code mark} is that of a job in effect, or 0. */
    private record Start(User importer, Organisation organisation, Level defaultLevel, long mark) {}

    private static final int CASES_AT_ONCE = 250;

    @Inject
    private StoredKeys storedKeys;

    @Inject
    private RecordRepository repository;

    @Inject
    private UnitEditor units;

    @Inject
    private Settings settings;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    Planner<ImportResult> planner(Caller caller, ImportFile file, ImportOptions options) {
        return new ImportPlanner(caller, file, options);
    }

    private final class ImportPlanner implements Planner<ImportResult> {
        private final Caller caller;
        private final ImportFile file;
        private final ImportOptions options;
        private final Map<String, UnitChange> newUnits = new LinkedHashMap<>();
        /** The case numbers in the file, and the cases that have them. Both are by comparable number. */
        private Set<String> namedNumbers = Set.of();

        private final Map<String, KnownCase> namedCases = new HashMap<>();

        private String authority = "";
        private @Nullable ImportResult result;

        ImportPlanner(Caller caller, ImportFile file, ImportOptions options) {
            this.caller = caller;
            this.file = file;
            this.options = options;
        }

        @Override
        public Caller caller() {
            return caller;
        }

        @Override
        public JobKind kind() {
            return JobKind.IMPORT;
        }

        /** Even a small one takes its turn, since it must know the keys of every earlier import. */
        @Override
        public boolean needsJob(Viewer viewer) {
            viewer.user().require(Role.ADMINISTRATOR);
            return true;
        }

        @Override
        public void planAll(Plan plan, PlanSteps steps) {
            Start start = steps.read(caller, this::start);
            ImportRun run =
                    new ImportRun(file, options, plan.progress(), clock.today().getYear());
            authority = TargetAuthority.choose(
                    start.organisation(), start.importer(), file.kind(), options.authority(), run.authorities());
            run.keepRowsOf(authority);
            plan.expect(run.rowCount());
            newUnits.clear();
            TargetAuthority target = new TargetAuthority(
                    start.importer(),
                    authority,
                    start.organisation(),
                    options.createUnits() ? (key, change) -> planUnit(start, key, change) : null,
                    run.unknownValues());
            StoredKeys.Cases cases = steps.withoutLock(() -> storedKeys.cases(authority, start.mark()));
            namedNumbers = run.identifiers(file.kind() == ImportKind.CASES ? "number" : "case")
                    .map(TextFolding::comparableName)
                    .collect(Collectors.toSet());
            loadNamedCases(cases, steps);
            if (file.kind() == ImportKind.CASES) {
                CaseImport.plan(run, target, cases, plan);
            } else {
                Set<String> imported = steps.withoutLock(() -> storedKeys.records(authority, start.mark()));
                new RecordImport(run, target, namedCases, start.defaultLevel()).plan(imported, plan);
            }
            ImportResult checked = run.result();
            result = checked;
            if (!checked.stored()) {
                plan.clear();
                newUnits.clear();
            }
        }

        @Override
        public boolean isOutdated(Viewer viewer, Changes changes) {
            for (StoredCase stored :
                    repository.cases(EntityLoader.listOf(changes.cases())).values()) {
                String number = TextFolding.comparableName(stored.number());
                if (stored.facts().authority().equals(authority) && namedNumbers.contains(number)) {
                    KnownCase known = namedCases.get(number);
                    // An import of cases leaves a known one alone, whatever has happened to it.
                    if (known == null || (file.kind() == ImportKind.RECORDS && !known.equals(KnownCase.of(stored)))) {
                        return true;
                    }
                }
            }
            return false;
        }

        @Override
        public ImportResult result(Plan plan) {
            return Objects.requireNonNull(result);
        }

        @Override
        public boolean isRefused() {
            return result != null && result.refused();
        }

        @Override
        public Optional<HeldCall> widening(Viewer viewer, Plan plan) {
            return CaseAdditions.of(plan, authority);
        }

        @Override
        public void beforeEffect(Viewer viewer, Plan plan) {
            newUnits.forEach((key, change) -> units.save(viewer.user(), key, change));
        }

        @Override
        public void afterEffect(Viewer viewer, Plan plan) {
            Differences summary = result(plan).summary(file.kind());
            log.change().log(viewer.username(), Action.IMPORTED, LogTarget.authority(authority), summary);
        }

        private Start start(Viewer viewer) {
            viewer.user().require(Role.ADMINISTRATOR);
            return new Start(
                    viewer.user(),
                    viewer.organisation().copy(),
                    settings.ofOrganisation(Setting.DEFAULT_LEVEL),
                    log.openEffect().map(JobEffect::mark).orElse(0L));
        }

        private Unit planUnit(Start start, String key, UnitChange change) {
            Unit unit = UnitEditor.check(start.organisation(), start.importer(), key, change);
            start.organisation().put(unit);
            newUnits.put(key, change);
            return unit;
        }

        private void loadNamedCases(StoredKeys.Cases cases, PlanSteps steps) {
            namedCases.clear();
            List<Long> ids = namedNumbers.stream()
                    .flatMap(number -> Stream.ofNullable(cases.ids().get(number)))
                    .sorted()
                    .toList();
            steps.readEach(caller, ids, CASES_AT_ONCE, new Progress(), (viewer, batch) -> {
                for (StoredCase stored : repository.cases(batch).values()) {
                    namedCases.put(TextFolding.comparableName(stored.number()), KnownCase.of(stored));
                }
            });
        }
    }
}
