package org.kartotek.letters.rendering;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.workers.WorkerFailure;

/** Has a worker read and fill in Word templates, whose fields stand in double braces. */
@ApplicationScoped
public class WordTemplates {
    /** With no result, the template is only read. */
    record Request(
            String template,
            Map<String, String> values,
            @Nullable String result) {}

    record Answer(List<String> fields) {}

    private static final Logger LOG = Logger.getLogger(WordTemplates.class.getName());
    private static final int HEAP_MEBIBYTES = 384;
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final SharedWorker worker =
            new SharedWorker("org.kartotek.letters.rendering.WordWorker", HEAP_MEBIBYTES, TIMEOUT);

    /** What stands in each pair of double braces, however it is spelt. Empty if the file is no readable .docx. */
    public Optional<List<String>> fields(Path docx) {
        try {
            return Optional.of(worker.ask(new Request(docx.toString(), Map.of(), null), Answer.class)
                    .fields());
        } catch (WorkerFailure failure) {
            LOG.info("A Word template could not be read: " + failure.getMessage());
            return Optional.empty();
        } catch (IOException notStarted) {
            throw new UncheckedIOException(notStarted);
        }
    }

    /** Names are plain keys and values are plain text. A field that the map lacks stays as it is. */
    public void fill(Path docx, Map<String, String> values, Path result) throws IOException {
        try {
            worker.ask(new Request(docx.toString(), values, result.toString()), Answer.class);
        } catch (WorkerFailure failure) {
            Files.deleteIfExists(result);
            throw new IOException("A Word template could not be filled in: " + failure.getMessage(), failure);
        }
    }

    @PreDestroy
    void stop() {
        worker.close();
    }
}
