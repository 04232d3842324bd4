package org.kartotek.documents.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Keeps one {@link Extractor} running. A file that takes too long or too much memory ends it, and the next starts another. */
final class ExtractorProcess implements AutoCloseable {
    /** The exit status that ExitOnOutOfMemoryError gives. */
    private static final int OUT_OF_MEMORY = 3;

    private final List<String> command;
    private final Duration timeout;
    private volatile @Nullable Process process;

    ExtractorProcess(String classPath, int mebibytes, Duration timeout) {
        this.command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + mebibytes + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-Dpdfbox.fontcache=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                classPath,
                "org.kartotek.documents.text.Extractor");
        this.timeout = timeout;
    }

    /** Returns nothing if the file has no text. */
    Optional<String> read(Path file, String name) throws IOException, UnreadableFile {
        Process running = process;
        if (running == null || !running.isAlive()) {
            running = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process = running;
        }
        Process worker = running;
        AtomicBoolean tooSlow = new AtomicBoolean();
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                () -> {
                    tooSlow.set(true);
                    worker.destroyForcibly();
                },
                CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS));
        try {
            return requestText(worker, file, name);
        } catch (IOException | IllegalArgumentException endedMidway) {
            String cause =
                    tooSlow.get() ? "it took more than " + timeout.toSeconds() + " seconds" : describeExit(worker);
            close();
            throw new UnreadableFile(cause);
        } finally {
            deadline.cancel(false);
        }
    }

    private static Optional<String> requestText(Process worker, Path file, String name)
            throws IOException, UnreadableFile {
        worker.outputWriter(StandardCharsets.UTF_8)
                .append(file + "\n" + name.replaceAll("\\R", " ") + "\n")
                .flush();
        String answer = worker.inputReader(StandardCharsets.UTF_8).readLine();
        if (answer == null) {
            throw new EOFException();
        }
        if (answer.startsWith("!")) {
            throw new UnreadableFile(answer.substring(1));
        }
        return answer.equals("-")
                ? Optional.empty()
                : Optional.of(new String(Base64.getDecoder().decode(answer), StandardCharsets.UTF_8));
    }

    private static String describeExit(Process worker) {
        // A process closes its output a moment before it has an exit status.
        worker.onExit().completeOnTimeout(worker, 5, TimeUnit.SECONDS).join();
        if (worker.isAlive()) {
            return "the reading process gave a garbled answer";
        }
        return worker.exitValue() == OUT_OF_MEMORY
                ? "the reading process ran out of memory"
                : "the reading process ended with status " + worker.exitValue();
    }

    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
        process = null;
    }
}
