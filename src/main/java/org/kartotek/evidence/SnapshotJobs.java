package org.kartotek.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.store.DatabaseSnapshot;
import org.kartotek.store.InstallationSettings;
import org.kartotek.store.Postgres;

/** Runs a check as a job, on the database as of one moment. Writes go on meanwhile, and the check does not see them. */
@ApplicationScoped
public class SnapshotJobs {
    @FunctionalInterface
    public interface Check<T> {
        T run(Connection snapshot) throws IOException, SQLException;
    }

    /** One at a time, since each has a copy of Derby's files. */
    private final Semaphore turn = new Semaphore(1, true);

    @Inject
    private JobRunner jobs;

    /** {@code first} runs in the job, before the moment is taken. On a full disk nothing can be written, so neither it nor the job is there. */
    public <T> T run(String owner, Progress progress, Runnable first, Check<T> check) {
        if (InstallationSettings.isDiskFull()) {
            return inTurn(progress, check);
        }
        return jobs.run(owner, JobKind.CHAIN_CHECK, progress, job -> {
            first.run();
            return inTurn(progress, check);
        });
    }

    private <T> T inTurn(Progress progress, Check<T> check) {
        awaitTurn(progress);
        try {
            requireRoomForCopy();
            try (DatabaseSnapshot snapshot = DatabaseSnapshot.take()) {
                return check.run(snapshot.connection());
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The database could not be checked.", e);
        } finally {
            turn.release();
        }
    }

    private void awaitTurn(Progress progress) {
        try {
            while (!turn.tryAcquire(1, TimeUnit.SECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Refusal.conflict("interrupted");
        }
    }

    /** A copy that filled the disk would stop everybody's work. */
    private static void requireRoomForCopy() {
        if (Postgres.isUsed()) {
            return;
        }
        Path database = InstallationSettings.dataFolder().resolve("database");
        long bytes = Stream.of("seg0", "log")
                .flatMap(folder ->
                        Stream.ofNullable(database.resolve(folder).toFile().listFiles()))
                .flatMap(Arrays::stream)
                .mapToLong(File::length)
                .sum();
        long needed = bytes + 64 * Limits.MEBIBYTE;
        if (InstallationSettings.freeBytes() < needed) {
            throw Refusal.conflict("no_room_for_check", needed / Limits.MEBIBYTE);
        }
    }
}
