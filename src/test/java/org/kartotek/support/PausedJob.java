package org.kartotek.support;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** A request to the shared server whose job stops at each point of {@link JobPauses} until it is told to go on. */
public final class PausedJob implements AutoCloseable {
    private static final List<String> POINTS = List.of(JobPauses.BEFORE_EFFECT, JobPauses.AFTER_EFFECT);

    private final CompletableFuture<Answer> answer;

    /** Returns when the job has stored its first rows. */
    public PausedJob(Supplier<Answer> request) throws IOException, InterruptedException {
        for (String point : POINTS) {
            Files.deleteIfExists(Portal.data().resolve(point + JobPauses.REACHED));
            Files.writeString(Portal.data().resolve(point), "");
        }
        answer = CompletableFuture.supplyAsync(request, work -> new Thread(work).start());
        await(JobPauses.BEFORE_EFFECT);
    }

    public void takeEffect() throws IOException, InterruptedException {
        Files.delete(Portal.data().resolve(JobPauses.BEFORE_EFFECT));
        await(JobPauses.AFTER_EFFECT);
    }

    public Answer finish() throws IOException {
        for (String point : POINTS) {
            Files.deleteIfExists(Portal.data().resolve(point));
        }
        return answer.join();
    }

    @Override
    public void close() throws IOException {
        finish();
    }

    private void await(String point) throws IOException, InterruptedException {
        while (!Files.exists(Portal.data().resolve(point + JobPauses.REACHED))) {
            if (answer.isDone() || (point.equals(JobPauses.BEFORE_EFFECT) && hasStopped())) {
                throw new AssertionError("The job never came to " + point + ": " + finish().body());
            }
            Thread.sleep(10);
        }
    }

    private static boolean hasStopped() {
        return Files.exists(Portal.data().resolve(JobPauses.AFTER_EFFECT + JobPauses.REACHED));
    }
}
