package org.kartotek.workers;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one {@link Worker} running, for one thread at a time. A file that takes too long or too much memory ends it, and
 * the next starts another.
 */
public final class WorkerProcess implements AutoCloseable {
    /** The exit status that ExitOnOutOfMemoryError gives. */
    private static final int OUT_OF_MEMORY = 3;

    private final List<String> command = new ArrayList<>();
    private final Duration timeout;
    private volatile @Nullable Process process;

    /** The main class goes by name, since the server cannot load it without the parsers. */
    public WorkerProcess(String mainClass, int mebibytes, Duration timeout) {
        command.addAll(List.of(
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
                classPath(),
                mainClass));
        this.timeout = timeout;
    }

    /** The process, and what it starts, gets the processor only when nothing else wants it. That needs the program nice. */
    public WorkerProcess atLowPriority() {
        Programs.onPath("nice").ifPresent(nice -> command.addAll(0, List.of(nice.toString(), "-n", "19")));
        return this;
    }

    public <A> A ask(Record request, Class<A> answerType) throws IOException, WorkerFailure {
        Process running = process;
        if (running == null || !running.isAlive()) {
            running = start();
            process = running;
        }
        Process worker = running;
        AtomicBoolean tooSlow = new AtomicBoolean();
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                () -> {
                    tooSlow.set(true);
                    end(worker);
                },
                CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS));
        try {
            return exchange(worker, request, answerType);
        } catch (IOException endedMidway) {
            WorkerFailure failure = tooSlow.get()
                    ? new WorkerFailure(
                            WorkerFailure.Kind.TIME, "it took more than " + timeout.toSeconds() + " seconds")
                    : failureOf(worker);
            close();
            throw failure;
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(WorkerProcess::end);
        process = null;
    }

    /** A parser that is taken over must not find the installation's passwords in its environment. */
    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.startsWith("KARTOTEK_"));
        return builder.start();
    }

    private static <A> A exchange(Process worker, Record request, Class<A> answerType)
            throws IOException, WorkerFailure {
        worker.outputWriter(StandardCharsets.UTF_8)
                .append(Worker.JSON.writeValueAsString(request) + "\n")
                .flush();
        String answer = worker.inputReader(StandardCharsets.UTF_8).readLine();
        if (answer == null) {
            throw new EOFException();
        }
        if (answer.startsWith(Worker.FAILED)) {
            throw new WorkerFailure(WorkerFailure.Kind.OTHER, answer.substring(Worker.FAILED.length()));
        }
        return Worker.JSON.readValue(answer, answerType);
    }

    private static WorkerFailure failureOf(Process worker) {
        // A process closes its output a moment before it has an exit status.
        worker.onExit().completeOnTimeout(worker, 5, TimeUnit.SECONDS).join();
        if (worker.isAlive()) {
            return new WorkerFailure(WorkerFailure.Kind.OTHER, "the reading process gave a garbled answer");
        }
        return worker.exitValue() == OUT_OF_MEMORY
                ? new WorkerFailure(WorkerFailure.Kind.MEMORY, "the reading process ran out of memory")
                : new WorkerFailure(
                        WorkerFailure.Kind.OTHER, "the reading process ended with status " + worker.exitValue());
    }

    private static void end(Process worker) {
        List<ProcessHandle> started = worker.descendants().toList();
        worker.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
    }

    /** The launcher names the class path. In a plain war, it is beside these classes. */
    private static String classPath() {
        String given = System.getProperty("kartotek.extractorClassPath");
        if (given != null) {
            return given;
        }
        try {
            Path here = Path.of(Objects.requireNonNull(WorkerProcess.class.getResource("WorkerProcess.class"))
                    .toURI());
            Path webInf = here.resolve("../../../../..").normalize();
            if (!webInf.endsWith("WEB-INF")) {
                return System.getProperty("java.class.path");
            }
            return Stream.of("classes", "extractor" + File.separator + "*", "lib" + File.separator + "*")
                    .map(part -> webInf + File.separator + part)
                    .collect(Collectors.joining(File.pathSeparator));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
