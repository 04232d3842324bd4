package org.kartotek.web.admin;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.exchange.ImportOptions;
import org.kartotek.exchange.ImportResult;
import org.kartotek.exchange.ImportService;
import org.kartotek.exchange.MappingService;
import org.kartotek.exchange.Parcel;
import org.kartotek.exchange.ProblemRows;
import org.kartotek.exchange.Tabular;
import org.kartotek.exchange.sheets.Remark;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.web.page.Background;

/** A session's uploaded file and the work on it, which goes on in the background if the user leaves the page. */
@Named
@SessionScoped
public class ImportJob implements Serializable {
    /** The effects are there if the organisation would change and nothing has been stored yet. */
    public record Outcome(ImportResult result, Preview.@Nullable Summary effects) {}

    private static final int SHOWN_PROBLEMS = 500;

    @Inject
    private Background background;

    @Inject
    private ImportService imports;

    @Inject
    private MappingService mappings;

    @Inject
    private PreviewService previews;

    private @Nullable Parcel parcel;
    private String fileName = "";
    private Progress progress = new Progress();
    private @Nullable Future<Outcome> running;
    private @Nullable Outcome outcome;
    private @Nullable ImportOptions options;

    /** Takes the place of the file before. */
    public synchronized void hold(Parcel next, String name) throws IOException {
        if (running != null) {
            next.close();
            throw Refusal.conflict("import_running");
        }
        close();
        parcel = next;
        fileName = name;
        outcome = null;
        options = null;
    }

    /** A change to the organisation is stored once the user has seen exactly these effects, or if it has none. */
    public synchronized void start(Caller caller, Parcel meant, ImportOptions wanted, String seenEffects) {
        if (running != null) {
            throw Refusal.conflict("import_running");
        }
        if (!holds(meant)) {
            throw Refusal.conflict("import_replaced");
        }
        Progress steps = new Progress();
        progress = steps;
        outcome = null;
        options = wanted;
        running = background.start(() -> work(caller, meant, wanted, seenEffects, steps));
    }

    private Outcome work(Caller caller, Parcel file, ImportOptions wanted, String seenEffects, Progress steps) {
        if (file.kind().changesOrganisation()) {
            List<ImportResult> rehearsed = new ArrayList<>();
            Preview.Summary effects = previews.of(
                            caller, () -> rehearsed.add(imports.run(caller, file, wanted.forReal(), steps)))
                    .summary();
            ImportResult result = rehearsed.getFirst().undone();
            if (result.refused()
                    || wanted.dryRun()
                    || (effects.allLines() > 0 && !effects.fingerprint().equals(seenEffects))) {
                return new Outcome(result, result.refused() ? null : effects);
            }
        }
        ImportResult result = imports.run(caller, file, wanted, steps);
        if (result.stored()) {
            mappings.remember(caller, file, wanted);
        }
        return new Outcome(result, null);
    }

    /** Takes in the outcome, or the refusal, if the work has ended. */
    public synchronized void collect() throws InterruptedException {
        Future<Outcome> job = running;
        if (job != null && job.isDone()) {
            running = null;
            outcome = Background.result(job);
        }
    }

    public synchronized void cancel() {
        progress.cancel();
    }

    @SuppressWarnings("ReferenceEquality") // Equal content is not enough, since closing throws the documents away.
    public synchronized boolean holds(@Nullable Parcel meant) {
        return meant != null && meant == parcel;
    }

    /** An import that outlives its session is left to finish. */
    @PreDestroy
    synchronized void close() {
        Parcel held = parcel;
        Future<Outcome> job = running;
        if (held != null) {
            background.after(job, held);
        }
    }

    public synchronized Tabular problemRows() {
        if (parcel == null || outcome == null) {
            throw Refusal.conflict("import_replaced");
        }
        return ProblemRows.of(parcel, outcome.result());
    }

    public synchronized List<Remark> getProblems() {
        return outcome == null
                ? List.of()
                : outcome.result().problems().stream().limit(SHOWN_PROBLEMS).toList();
    }

    public synchronized boolean isRunning() {
        return running != null;
    }

    public synchronized boolean isDryRun() {
        return options != null && options.dryRun();
    }

    public synchronized int getPercent() {
        return progress.percent();
    }

    public synchronized String getFileName() {
        return fileName;
    }

    public synchronized @Nullable Outcome getOutcome() {
        return outcome;
    }
}
