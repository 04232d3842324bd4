package org.kartotek.imports;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.imports.file.FileOptions;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportFileReader;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.Planner;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.review.Previewed;
import org.kartotek.store.DocumentFiles;

/** An import is stored whole, or not at all. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ImportService {
    @Inject
    private OrganisationService organisationService;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private OrganisationImport organisationImport;

    @Inject
    private ImportPlanners planners;

    @Inject
    private PlanRunner plans;

    @Inject
    private JobRunner jobs;

    @Inject
    private PreviewService previews;

    public ImportFile read(Caller caller, InputStream file, FileOptions options) throws IOException {
        organisationService.requireRole(caller, Role.ADMINISTRATOR);
        return ImportFileReader.read(documentFiles, options, file);
    }

    public ImportResult run(Caller caller, ImportFile file, ImportOptions options, Progress progress) {
        if (!file.kind().changesOrganisation()) {
            Planner<ImportResult> planner = planners.planner(caller, file, options);
            return options.dryRun() ? plans.draft(planner, progress).result() : plans.run(planner, progress);
        }
        if (options.dryRun()) {
            return organisationImport.run(caller, file, options, progress, null);
        }
        organisationService.requireRole(caller, Role.ADMINISTRATOR);
        List<ImportResult> results = new ArrayList<>();
        try {
            return jobs.run(caller.username(), JobKind.IMPORT, progress, job -> {
                results.add(organisationImport.run(caller, file, options, progress, job));
                if (results.getFirst().refused()) {
                    // The job is listed as failed for this reason, while its caller gets the result.
                    throw Refusal.conflict("import_problems");
                }
                return results.getFirst();
            });
        } catch (Refusal refusal) {
            return results.stream().findFirst().orElseThrow(() -> refusal);
        }
    }

    /** The result is the one that {@link #run} would give, although nothing is stored. */
    public Previewed<ImportResult> preview(Caller caller, ImportFile file, ImportOptions options, Progress progress) {
        if (!file.kind().changesOrganisation()) {
            return previews.preview(planners.planner(caller, file, options), progress);
        }
        List<ImportResult> results = new ArrayList<>();
        Preview preview = previews.preview(
                caller, () -> results.add(organisationImport.run(caller, file, options, progress, null)));
        return new Previewed<>(preview, results.getFirst(), true);
    }
}
