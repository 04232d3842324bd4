package org.kartotek.documents.text;

import jakarta.annotation.PreDestroy;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.TimerLock;
import org.kartotek.workers.WorkerFailure;
import org.kartotek.workers.WorkerProcess;

/** Reads the text of the attachments in the {@link TextQueue}, in the background. Scans have a turn of their own, so that they hold up nothing else. */
@Singleton
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
// Payara gives a timer a transaction whatever the class's attribute says, and it would hold the write lock throughout.
@TransactionManagement(TransactionManagementType.BEAN)
public class TextExtractionJob {
    private static final Logger LOG = Logger.getLogger(TextExtractionJob.class.getName());
    private static final String WORKER = "org.kartotek.documents.text.Extractor";

    @Inject
    private TextQueue queue;

    @Inject
    private BackgroundJobs jobs;

    private final WorkerProcess forText = new WorkerProcess(WORKER, 384, Duration.ofSeconds(60));
    private final WorkerProcess forScans = new WorkerProcess(WORKER, 512, Duration.ofMinutes(30)).atLowPriority();
    private volatile boolean stopping;

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    public void readTexts() {
        jobs.runOnOneNode("reading of attachments", lock -> {
            for (Optional<TextQueue.Job> job = queue.next(); job.isPresent() && !stopping; job = queue.next()) {
                read(job.get(), forText, null, lock);
            }
        });
    }

    @Schedule(hour = "*", minute = "*", second = "*/3", persistent = false)
    public void readScans() {
        Tesseract tesseract = Tesseract.current();
        jobs.runOnOneNode("reading of scans", lock -> {
            try (forScans) {
                for (Optional<TextQueue.Job> job = queue.nextScan(tesseract.isReady());
                        job.isPresent() && !stopping;
                        job = queue.nextScan(Tesseract.current().isReady())) {
                    read(job.get(), forScans, job.get().scans() == ScanState.WAITING ? Tesseract.known() : null, lock);
                }
            }
        });
    }

    private void read(TextQueue.Job job, WorkerProcess worker, @Nullable Tesseract tesseract, TimerLock lock)
            throws IOException {
        Extraction.Request request = tesseract == null
                ? new Extraction.Request(job.file().toString(), job.name(), null, "")
                : new Extraction.Request(
                        job.file().toString(),
                        job.name(),
                        tesseract.program(),
                        String.join("+", tesseract.languages()));
        Extraction extraction = extract(job, worker, request);
        // A file that was interrupted by a stop is not unreadable.
        if (!stopping) {
            jobs.write(lock, () -> queue.finish(job, extraction));
        }
    }

    private Extraction extract(TextQueue.Job job, WorkerProcess worker, Extraction.Request request) throws IOException {
        try {
            return worker.ask(request, Extraction.class);
        } catch (WorkerFailure e) {
            if (!stopping) {
                LOG.warning("The text of document " + job.id() + " could not be read: " + e.getMessage());
            }
            return new Extraction("", request.tesseract() == null ? ScanState.NONE : ScanState.PARTLY_READ);
        }
    }

    @PreDestroy
    void stop() {
        stopping = true;
        forText.close();
        forScans.close();
    }
}
