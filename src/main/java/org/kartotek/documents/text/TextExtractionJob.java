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
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.TimerLock;

/** Extracts the text of the attachments in the {@link TextQueue}, in the background. */
@Singleton
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
// Payara gives a timer a transaction whatever the class's attribute says, and it would hold the write lock throughout.
@TransactionManagement(TransactionManagementType.BEAN)
public class TextExtractionJob {
    private static final Logger LOG = Logger.getLogger(TextExtractionJob.class.getName());
    private static final int HEAP_MEBIBYTES = 384;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    @Inject
    private TextQueue queue;

    @Inject
    private BackgroundJobs jobs;

    private final ExtractorProcess extractor = new ExtractorProcess(classPath(), HEAP_MEBIBYTES, TIMEOUT);
    private volatile boolean stopping;

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    public void run() {
        jobs.runOnOneNode("reading of attachments", this::readAll);
    }

    private void readAll(TimerLock lock) throws IOException {
        for (Optional<TextQueue.Job> job = queue.next(); job.isPresent(); job = queue.next()) {
            TextQueue.Job current = job.get();
            Optional<String> text = read(current);
            // A file that was interrupted by a stop is not unreadable.
            if (stopping) {
                return;
            }
            jobs.write(lock, () -> queue.finish(current, text));
        }
    }

    private Optional<String> read(TextQueue.Job job) throws IOException {
        try {
            return extractor.read(job.file(), job.name());
        } catch (UnreadableFile e) {
            if (!stopping) {
                LOG.warning("The text of document " + job.id() + " could not be read: " + e.getMessage());
            }
            return Optional.empty();
        }
    }

    @PreDestroy
    void stop() {
        stopping = true;
        extractor.close();
    }

    /** The launcher names the class path. In a plain war, it is beside these classes. */
    private static String classPath() {
        String given = System.getProperty("kartotek.extractorClassPath");
        if (given != null) {
            return given;
        }
        try {
            Path here = Path.of(Objects.requireNonNull(TextExtractionJob.class.getResource("TextExtractionJob.class"))
                    .toURI());
            Path webInf = here.resolve("../../../../../..").normalize();
            return Stream.of("classes", "extractor" + File.separator + "*", "lib" + File.separator + "*")
                    .map(part -> webInf + File.separator + part)
                    .collect(Collectors.joining(File.pathSeparator));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
