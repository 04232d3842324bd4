package org.kartotek.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one {@link Extractor} running. A file that takes too long or too much memory ends it, and the next starts another. */
final class ExtractorProcess implements AutoCloseable {
    private final List<String> command;
    private final Duration patience;
    private volatile @Nullable Process process;

    ExtractorProcess(String classPath, int mebibytes, Duration patience) {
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
                "org.kartotek.text.Extractor");
        this.patience = patience;
    }

    /** Empty if the file has no text that can be read within the limits. */
    Optional<String> read(Path file, String name) throws IOException {
        Process running = process;
        if (running == null || !running.isAlive()) {
            running = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process = running;
        }
        Process worker = running;
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                worker::destroyForcibly, CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS));
        try {
            worker.outputWriter(StandardCharsets.UTF_8)
                    .append(file + "\n" + name.replaceAll("\\R", " ") + "\n")
                    .flush();
            String answer = worker.inputReader(StandardCharsets.UTF_8).readLine();
            if (answer == null) {
                close();
            }
            return answer == null || answer.equals("-")
                    ? Optional.empty()
                    : Optional.of(new String(Base64.getDecoder().decode(answer), StandardCharsets.UTF_8));
        } catch (IOException | IllegalArgumentException endedMidway) {
            close();
            return Optional.empty();
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
        process = null;
    }
}
