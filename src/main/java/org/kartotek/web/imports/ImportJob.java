package org.kartotek.web.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.exports.ExportTable;
import org.kartotek.imports.ImportResult;
import org.kartotek.imports.ProblemRows;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ColumnMapping;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.web.list.BackgroundTasks;

/** An uploaded file and the work on it, which goes on in the background if the user leaves the page. */
public final class ImportJob {
    private final String id = UUID.randomUUID().toString();
    private final ImportFileView file;
    private final ImportChoices choices;
    private @Nullable ImportFile importFile;
    private Progress progress = new Progress();
    private @Nullable Future<ImportOutcome> running;
    private @Nullable ImportOutcome outcome;
    private @Nullable ImportOptions options;

    ImportJob(String name, ImportFile importFile, ImportChoices choices) {
        this.file = ImportFileView.of(name, importFile);
        this.importFile = importFile;
        this.choices = choices;
    }

    /** Does nothing if the form is sent again while the import runs, or after it has been stored. */
    synchronized void start(ImportOptions wanted, BiFunction<ImportFile, Progress, Future<ImportOutcome>> work) {
        if (running != null || (isStored() && wanted.equals(options))) {
            return;
        }
        ImportFile held = requireOpenFile();
        progress = new Progress();
        outcome = null;
        options = wanted;
        running = work.apply(held, progress);
    }

    /** If the work has ended, this keeps its outcome or throws its refusal. */
    synchronized void collect() throws InterruptedException {
        Future<ImportOutcome> work = running;
        if (work != null && work.isDone()) {
            running = null;
            ImportOutcome ended = BackgroundTasks.result(work);
            outcome = ended;
            choices.updateQuestions(ended.result().unknownValues());
        }
    }

    synchronized void cancel() {
        progress.cancel();
    }

    synchronized boolean isBusy() {
        return running != null && !running.isDone();
    }

    /** Gives the file's memory back, unless work on it is under way. */
    synchronized void closeIfIdle() {
        if (!isBusy()) {
            close();
        }
    }

    /** An import that outlives its session is left to finish. */
    synchronized void closeAfterWork(BackgroundTasks background) {
        background.closeAfter(running, this::close);
    }

    synchronized void close() {
        ImportFile held = importFile;
        importFile = null;
        if (held != null) {
            try {
                held.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    synchronized ExportTable problemRows() {
        if (outcome == null) {
            throw Refusal.conflict("import_running");
        }
        ImportResult result = outcome.result();
        return ProblemRows.of(requireOpenFile(), result);
    }

    /** The warnings about the columns that are chosen now. */
    public synchronized List<FileProblem> getWarnings() {
        return importFile == null
                ? List.of()
                : ColumnMapping.warnings(importFile, choices.options(true).columns());
    }

    public String getAddress() {
        return "/admin/import?id=" + id;
    }

    String id() {
        return id;
    }

    public ImportFileView getFile() {
        return file;
    }

    public ImportChoices getChoices() {
        return choices;
    }

    public synchronized boolean isOpen() {
        return importFile != null;
    }

    public synchronized boolean isRunning() {
        return running != null;
    }

    public synchronized boolean isStored() {
        return outcome != null && outcome.result().stored();
    }

    public synchronized boolean isDryRun() {
        return options != null && options.dryRun();
    }

    public synchronized int getPercent() {
        return progress.percent();
    }

    public synchronized @Nullable ImportOutcome getOutcome() {
        return outcome;
    }

    private ImportFile requireOpenFile() {
        return Optional.ofNullable(importFile).orElseThrow(() -> Refusal.conflict("import_replaced"));
    }
}
