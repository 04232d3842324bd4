package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.kartotek.common.RepeatedFailureLog;

/** Runs a timer's job. Payara cancels a timer that has thrown twice, so a failure is logged here and not thrown. */
@ApplicationScoped
public class BackgroundJobs {
    @FunctionalInterface
    public interface Job {
        void run() throws IOException, SQLException;
    }

    @FunctionalInterface
    public interface LockedJob {
        void run(TimerLock lock) throws IOException;
    }

    @Resource(lookup = Database.AUTO_COMMIT)
    private DataSource source;

    private volatile boolean paused;
    private final Set<String> running = ConcurrentHashMap.newKeySet();
    private final Map<String, RepeatedFailureLog> failures = new ConcurrentHashMap<>();

    /** Begins no job until the work is done. */
    public void pauseDuring(Runnable work) {
        paused = true;
        try {
            work.run();
        } finally {
            paused = false;
        }
    }

    /** Runs the job, unless its previous run is still going. */
    public void runOnThisNode(String name, Job work) {
        if (!paused && running.add(name)) {
            RepeatedFailureLog failure = failures.computeIfAbsent(name, RepeatedFailureLog::new);
            try {
                work.run();
                failure.worked();
            } catch (IOException | SQLException | RuntimeException e) {
                failure.failed(e);
            } finally {
                running.remove(name);
            }
        }
    }

    /** Runs the job, unless any node is running it. The job must make its writes through {@link #write}. */
    public void runOnOneNode(String name, LockedJob work) {
        runOnThisNode(name, () -> {
            if (Postgres.isUsed()) {
                runIfFree(name, work);
            } else {
                work.run(TimerLock.ONLY_NODE);
            }
        });
    }

    /**
     * Commits the write only if the timer's lock is still held. The second check is made under the write lock, so no
     * other node can write between it and the commit.
     */
    @Transactional
    public void write(TimerLock lock, Runnable write) {
        lock.requireHeld();
        write.run();
        lock.requireHeld();
    }

    private void runIfFree(String name, LockedJob work) throws IOException, SQLException {
        try (Connection session = source.getConnection()) {
            Optional<TimerLock> taken = TimerLock.take(session, name);
            if (taken.isPresent()) {
                try (TimerLock lock = taken.get()) {
                    work.run(lock);
                }
            }
        }
    }
}
