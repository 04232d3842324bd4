package org.kartotek.exchange;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Target;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Progress;
import org.kartotek.organisation.Directories;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.OrganisationService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.UnitEditor;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserEditor;
import org.kartotek.records.Intake;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Imports are one transaction: stored whole, or not at all. A dry run does the same work and rolls it back. */
@Stateless
public class ImportService {
    @Resource
    private SessionContext context;

    @Inject
    private OrganisationService organisation;

    @Inject
    private Directories directories;

    @Inject
    private UnitEditor units;

    @Inject
    private UserEditor users;

    @Inject
    private Intake intake;

    @Inject
    private Settings settings;

    @Inject
    private ChangeLog log;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Sheet read(Caller caller, InputStream file, @Nullable String encoding) throws IOException {
        organisation.require(caller, Role.ADMINISTRATOR);
        return SheetReader.read(Limits.read(file, Limits.IMPORT_BYTES), encoding);
    }

    @Writes
    public ImportResult run(Caller caller, Sheet sheet, ImportOptions options, Progress progress) {
        Directory directory = directories.draft();
        User importer = directory.actor(caller);
        importer.require(Role.ADMINISTRATOR);
        String authority = directory.authority(importer, options.authority()).key();
        ImportRun run = new ImportRun(sheet, options, progress);
        Destination destination = new Destination(importer, authority, directory, options.createUnits() ? units : null);
        switch (options.kind()) {
            case UNITS -> new UnitImport(run, destination, units).run();
            case USERS -> UserImport.run(run, destination, users);
            case CASES -> CaseImport.run(run, destination, intake);
            case RECORDS ->
                new RecordImport(run, destination, intake, settings.ofOrganisation(Setting.DEFAULT_LEVEL)).run();
        }
        ImportResult result = run.result();
        if (result.stored()) {
            log.change()
                    .log(
                            importer.username(),
                            Action.IMPORTED,
                            Target.authority(authority),
                            new Differences()
                                    .set("kind", options.kind())
                                    .set("created", result.created())
                                    .set("updated", result.updated())
                                    .set("skipped", result.problems().size()));
        } else {
            context.setRollbackOnly();
        }
        return result;
    }
}
