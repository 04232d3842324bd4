package org.kartotek.letters.rendering;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.workers.WorkerFailure;

/** Has a worker join PDFs and images into one PDF for the printer. */
@ApplicationScoped
public class PrintMerger {
    /** With no result, the parts are merged on trial. */
    record Request(List<String> parts, @Nullable String result) {}

    record Answer(int pages) {}

    private static final Logger LOG = Logger.getLogger(PrintMerger.class.getName());
    private static final int HEAP_MEBIBYTES = 512;
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final SharedWorker worker =
            new SharedWorker("org.kartotek.letters.rendering.PrintWorker", HEAP_MEBIBYTES, TIMEOUT);

    /** Each file is tried alone, so one that ends the worker does not count against the others. */
    public List<Boolean> printable(List<Path> files) {
        Map<Path, Boolean> tried = new HashMap<>();
        return files.stream()
                .map(file -> tried.computeIfAbsent(file, this::isPrintable))
                .toList();
    }

    /** The result has the pages of the parts and nothing else of them. An image gets an A4 page. */
    public void merge(List<Path> parts, Path result) throws IOException {
        try {
            worker.ask(new Request(parts.stream().map(Path::toString).toList(), result.toString()), Answer.class);
        } catch (WorkerFailure failure) {
            Files.deleteIfExists(result);
            throw new IOException("The files could not be merged: " + failure.getMessage(), failure);
        }
    }

    @PreDestroy
    void stop() {
        worker.close();
    }

    private boolean isPrintable(Path file) {
        try {
            worker.ask(new Request(List.of(file.toString()), null), Answer.class);
            return true;
        } catch (WorkerFailure failure) {
            LOG.fine("A file cannot be printed: " + failure.getMessage());
            return false;
        } catch (IOException notStarted) {
            throw new UncheckedIOException(notStarted);
        }
    }
}
