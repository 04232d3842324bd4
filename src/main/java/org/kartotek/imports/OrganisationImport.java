package org.kartotek.imports;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.jobs.Job;
import org.kartotek.jobs.JobTable;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.SetEditor;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.store.Clock;

/** Imports units, users, teams or groups, in one write. A dry run does the same work and rolls it back. */
@Stateless
public class OrganisationImport {
    @Resource
    private SessionContext context;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private UnitEditor units;

    @Inject
    private UserEditor users;

    @Inject
    private SetEditor sets;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    @Inject
    private JobTable jobs;

    /** A dry run or a preview is no job. */
    @Writes
    public ImportResult run(
            Caller caller, ImportFile file, ImportOptions options, Progress progress, @Nullable Job job) {
        Organisation organisation = organisations.draft();
        User importer = organisation.requireActor(caller);
        importer.require(Role.ADMINISTRATOR);
        ImportRun run = new ImportRun(file, options, progress, clock.today().getYear());
        String authority =
                TargetAuthority.choose(organisation, importer, file.kind(), options.authority(), run.authorities());
        run.keepRowsOf(authority);
        progress.setTotal(run.rowCount());
        BiFunction<String, UnitChange, Unit> unitCreator =
                (key, change) -> units.save(importer, key, change).value();
        TargetAuthority target = new TargetAuthority(
                importer, authority, organisation, options.createUnits() ? unitCreator : null, run.unknownValues());
        switch (file.kind()) {
            case UNITS -> new UnitImport(run, target, units).run();
            case USERS -> UserImport.run(run, target, users);
            case TEAMS -> new SetImport(run, target, sets, Party.Kind.TEAM).importAll();
            case GROUPS -> new SetImport(run, target, sets, Party.Kind.GROUP).importAll();
            case CASES, RECORDS -> throw new IllegalArgumentException("Cases and records are imported by a plan.");
        }
        progress.checkCancelled();
        ImportResult result = run.result();
        if (!result.stored()) {
            context.setRollbackOnly();
            return result;
        }
        log.change()
                .log(importer.username(), Action.IMPORTED, LogTarget.authority(authority), result.summary(file.kind()));
        if (job != null) {
            jobs.requireGoesOn(job);
            jobs.markAsFinishing(job);
        }
        return result;
    }
}
