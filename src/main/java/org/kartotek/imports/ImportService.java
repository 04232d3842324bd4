package org.kartotek.imports;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.imports.file.FileOptions;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportFileReader;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.SetEditor;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;
import org.kartotek.store.DocumentFiles;

/** Imports are one transaction: stored whole, or not at all. A dry run does the same work and rolls it back. */
@Stateless
public class ImportService {
    @Resource
    private SessionContext context;

    @Inject
    private OrganisationService organisationService;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private UnitEditor units;

    @Inject
    private UserEditor users;

    @Inject
    private SetEditor sets;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private Clock clock;

    @Inject
    private ImportWriter writer;

    @Inject
    private Settings settings;

    @Inject
    private ChangeLog log;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public ImportFile read(Caller caller, InputStream file, FileOptions options) throws IOException {
        organisationService.requireRole(caller, Role.ADMINISTRATOR);
        return ImportFileReader.read(documentFiles, options, file);
    }

    @Writes
    public ImportResult run(Caller caller, ImportFile file, ImportOptions options, Progress progress) {
        Organisation organisation = organisations.draft();
        User importer = organisation.requireActor(caller);
        importer.require(Role.ADMINISTRATOR);
        ImportRun run = new ImportRun(file, options, progress, clock.today().getYear());
        String authority = authority(importer, file.kind(), options.authority(), run.authorities());
        run.keepRowsOf(authority);
        TargetAuthority target = new TargetAuthority(
                importer, authority, organisation, options.createUnits() ? units : null, run.unknownValues());
        switch (file.kind()) {
            case UNITS -> new UnitImport(run, target, units).run();
            case USERS -> UserImport.run(run, target, users);
            case TEAMS -> new SetImport(run, target, sets, Party.Kind.TEAM).importAll();
            case GROUPS -> new SetImport(run, target, sets, Party.Kind.GROUP).importAll();
            case CASES -> CaseImport.run(run, target, writer);
            case RECORDS -> new RecordImport(run, target, writer, settings.ofOrganisation(Setting.DEFAULT_LEVEL)).run();
        }
        progress.checkCancelled();
        ImportResult result = run.result();
        if (result.stored()) {
            log.change()
                    .log(
                            importer.username(),
                            Action.IMPORTED,
                            LogTarget.authority(authority),
                            new Differences()
                                    .set("kind", file.kind())
                                    .set("created", result.created())
                                    .set("updated", result.updated())
                                    .set("skipped", result.problems().size()));
        } else {
            context.setRollbackOnly();
        }
        return result;
    }

    /** Chooses the authority to import into. An export of units may name one that does not exist yet, and the authority's own row then creates it. */
    private String authority(User importer, ImportKind kind, @Nullable String named, List<String> exported) {
        String key = named == null && exported.size() == 1 ? exported.getFirst() : named;
        Organisation organisation = organisations.draft();
        if (key != null
                && kind == ImportKind.UNITS
                && exported.contains(key)
                && importer.authority() == null
                && organisation.unit(key).isEmpty()) {
            return key;
        }
        if (named == null && key != null) {
            // An export from another installation goes into the importer's own authority.
            Optional<Unit> unit = organisation.unit(key);
            if (unit.isEmpty() || !importer.reaches(unit.get().authority())) {
                key = null;
            }
        }
        return organisation.requireAuthority(importer, key).key();
    }
}
