package org.kartotek.reading;

import jakarta.annotation.PreDestroy;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.records.filetext.FileStored;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.InstallationSettings;
import org.kartotek.workers.WorkerFailure;
import org.kartotek.workers.WorkerProcess;

/** Converts files one at a time, in the background. One that a reader waits for goes before those that have just been stored. */
@Singleton
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class ConversionJob {

    private static final Logger LOG = Logger.getLogger(ConversionJob.class.getName());

    /** A file that finds no room is converted when it is first read. */
    private static final int MOST_WAITING = 200;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private ConvertedFileCleaner cleaner;

    private final BlockingDeque<FileStored> asked = new LinkedBlockingDeque<>(MOST_WAITING);
    private final BlockingDeque<FileStored> stored = new LinkedBlockingDeque<>(MOST_WAITING);
    private final WorkerProcess worker =
            new WorkerProcess("org.kartotek.reading.PdfConverter", 512, Duration.ofSeconds(Limits.CONVERSION_SECONDS));
    private volatile boolean stopping;

    public void convertNext(FileStored file) {
        if (!asked.contains(file)) {
            asked.offer(file);
        }
    }

    public void convertLater(@Observes(during = TransactionPhase.AFTER_SUCCESS) FileStored file) {
        if (FileFormat.isOfficeName(file.name())) {
            stored.offer(file);
        }
    }

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    public void convertWaitingFiles() {
        jobs.runOnThisNode("conversion of files", () -> {
            try (worker) {
                for (FileStored file = next(); file != null && !stopping; file = next()) {
                    convert(file);
                }
            }
        });
    }

    @Schedule(hour = "*", minute = "17", persistent = false)
    public void deleteUnusedCopies() {
        jobs.runOnThisNode("removal of converted files", cleaner::deleteUnused);
    }

    @PreDestroy
    void stop() {
        stopping = true;
        worker.close();
    }

    private @Nullable FileStored next() {
        FileStored first = asked.poll();
        return first == null ? stored.poll() : first;
    }

    private void convert(FileStored file) throws IOException {
        ConvertedFile copy = new ConvertedFile(file.documentId(), file.sha256());
        Path original = DocumentBytes.path(file.sha256());
        if (copy.isDone()
                || !Files.exists(original)
                || Files.size(original) > Limits.CONVERSION_BYTES
                || InstallationSettings.isDiskFull()) {
            return;
        }
        FileFormat format = FileFormat.of(file.name(), original);
        Optional<LibreOffice> office = LibreOffice.find().filter(found -> format == FileFormat.OFFICE);
        if (office.isEmpty() && format != FileFormat.SCAN) {
            return;
        }
        Path folder = InstallationSettings.dataFolder().resolve("runtime/conversion");
        FileUtils.deleteDirectory(folder.toFile());
        Files.createDirectories(folder);
        try {
            List<String> command = office.isPresent() ? office.get().command(folder) : List.of();
            Conversion.Request request = new Conversion.Request(
                    original.toString(), FileFormat.extension(file.name()), folder.toString(), command);
            if (worker.ask(request, Conversion.class).succeeded()) {
                copy.keep(folder.resolve(Conversion.RESULT));
            } else {
                noteFailure(copy, false, "LibreOffice made no PDF");
            }
        } catch (WorkerFailure failure) {
            noteFailure(copy, failure.kind() == WorkerFailure.Kind.TIME, failure.getMessage());
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
        // It may have been removed meanwhile.
        cleaner.deleteIfRemoved(List.of(file.documentId()));
    }

    /** A file that was interrupted by a stop has not failed. */
    private void noteFailure(ConvertedFile copy, boolean tookTooLong, @Nullable String cause) throws IOException {
        if (!stopping) {
            LOG.warning("Document " + copy.documentId() + " could not be converted: " + cause);
            copy.noteFailure(tookTooLong);
        }
    }
}
