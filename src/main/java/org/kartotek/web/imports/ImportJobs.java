package org.kartotek.web.imports;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.imports.ImportResult;
import org.kartotek.imports.ImportService;
import org.kartotek.imports.file.FileOptions;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.mapping.MappingService;
import org.kartotek.imports.mapping.UnknownValue;
import org.kartotek.review.Preview;
import org.kartotek.review.Previewed;
import org.kartotek.web.list.BackgroundTasks;
import org.kartotek.web.page.Uploads;

/** A session's uploaded files, each with an address of its own, so that several tabs can be at work. */
@SessionScoped
public class ImportJobs implements Serializable {
    private static final Logger LOG = Logger.getLogger(ImportJobs.class.getName());
    private static final int MAX_JOBS = 5;

    @Inject
    private BackgroundTasks background;

    @Inject
    private ImportService imports;

    @Inject
    private MappingService mappings;

    /** Oldest first. */
    private final List<ImportJob> jobs = new CopyOnWriteArrayList<>();

    public ImportJob upload(Caller caller, Part file, FileOptions options) throws IOException {
        ImportFile importFile = readMakingRoom(caller, file, options);
        try {
            ImportChoices choices = new ImportChoices(
                    importFile, mappings.recall(caller, importFile).orElse(null));
            ImportJob job = new ImportJob(Uploads.fileName(file), importFile, choices);
            add(job);
            return job;
        } catch (RuntimeException e) {
            importFile.close();
            throw e;
        }
    }

    public List<ImportJob> newestFirst() {
        return List.copyOf(jobs).reversed();
    }

    /** Runs the import once without storing it. It is then stored only if it has no consequences, or those that the user has confirmed. */
    public void start(Caller caller, ImportJob job, boolean dryRun, String confirmedConsequences) {
        ImportOptions options = job.getChoices().options(dryRun);
        job.start(
                options,
                (importFile, progress) -> background.start(() -> {
                    ImportOutcome tried = tryOut(caller, importFile, options, progress);
                    String consequences = ImportOutcome.consequences(tried.result(), tried.effects());
                    if (!tried.awaitsConfirmation()
                            || !(consequences.isEmpty() || consequences.equals(confirmedConsequences))) {
                        return tried;
                    }
                    ImportResult result = imports.run(caller, importFile, options, progress);
                    if (!result.stored()) {
                        return new ImportOutcome(ImportOutcome.Step.REFUSED, result, null);
                    }
                    remember(caller, importFile, options);
                    // With skipped rows the file stays open, so that they can be downloaded, or corrected and imported.
                    if (result.problems().isEmpty()) {
                        job.close();
                    }
                    return new ImportOutcome(ImportOutcome.Step.STORED, result, null);
                }));
    }

    @PreDestroy
    void close() {
        jobs.forEach(job -> job.closeAfterWork(background));
    }

    /** The import has been stored by now, so a refusal here must not hide that, as when the user has just lost their role. */
    private void remember(Caller caller, ImportFile importFile, ImportOptions options) {
        try {
            mappings.remember(caller, importFile, options);
        } catch (Refusal refusal) {
            LOG.log(Level.FINE, "The choices of an import were not remembered: {0}", refusal.code());
        }
    }

    private ImportOutcome tryOut(Caller caller, ImportFile importFile, ImportOptions options, Progress progress) {
        if (!importFile.kind().changesOrganisation()) {
            ImportResult result = imports.run(caller, importFile, options.withDryRun(true), progress);
            return new ImportOutcome(nextStep(result, options), result, null);
        }
        Previewed<ImportResult> previewed = imports.preview(caller, importFile, options.withDryRun(false), progress);
        Preview.Summary effects = previewed.preview().summary();
        ImportResult result = previewed.result().rolledBack();
        return new ImportOutcome(nextStep(result, options), result, result.refused() ? null : effects);
    }

    private static ImportOutcome.Step nextStep(ImportResult tried, ImportOptions options) {
        if (options.dryRun()) {
            return ImportOutcome.Step.TRIED;
        }
        if (tried.refused()) {
            return ImportOutcome.Step.REFUSED;
        }
        boolean guesses = tried.unknownValues().stream().anyMatch(UnknownValue::guessed);
        return guesses ? ImportOutcome.Step.ASKING : ImportOutcome.Step.CHECK;
    }

    /** If memory is short, the user's own idle files are closed and the upload is read again. */
    private ImportFile readMakingRoom(Caller caller, Part file, FileOptions options) throws IOException {
        try {
            return read(caller, file, options);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.THROTTLED) {
                throw refusal;
            }
            jobs.forEach(ImportJob::closeIfIdle);
            return read(caller, file, options);
        }
    }

    private ImportFile read(Caller caller, Part file, FileOptions options) throws IOException {
        try (InputStream content = file.getInputStream()) {
            return imports.read(caller, content, options);
        }
    }

    private synchronized void add(ImportJob job) {
        if (jobs.size() >= MAX_JOBS) {
            ImportJob oldest = jobs.stream()
                    .filter(earlier -> !earlier.isBusy())
                    .min(Comparator.comparing(ImportJob::isOpen))
                    .orElseThrow(() -> Refusal.conflict("import_running"));
            oldest.closeIfIdle();
            jobs.remove(oldest);
        }
        jobs.add(job);
    }
}
