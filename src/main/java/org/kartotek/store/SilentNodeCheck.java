package org.kartotek.store;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.RepeatedFailureLog;

/**
 * Ends the PostgreSQL sessions of a node that has frozen or been cut off, which frees its locks and rolls back its writes.
 * Each node runs the check every two seconds, and that statement is also its own sign of life. A time limit on
 * transactions could not tell a frozen node from a long import.
 */
final class SilentNodeCheck {
    private static final Logger LOG = Logger.getLogger(SilentNodeCheck.class.getName());
    private static final int PAUSE_SECONDS = 2;
    private static final int TIMEOUT_MILLIS = 10_000;

    /** Each session holds a shared advisory lock with this key and {@link #THIS_NODE}, which tells whose it is. */
    private static final int KARTOTEK = 0x4b415254;

    private static final int THIS_NODE = new SecureRandom().nextInt(Integer.MAX_VALUE);

    private static final String END_SILENT_NODES = """
            WITH sessions AS (
              SELECT pid, objid AS node, MAX(query_start) OVER (PARTITION BY objid) AS last_heard
              FROM pg_locks JOIN pg_stat_activity USING (pid)
              WHERE locktype = 'advisory' AND objsubid = 2 AND classid::bigint = ?
                AND datname = current_database() AND usename = session_user)
            SELECT COUNT(pg_terminate_backend(pid)) FROM sessions
            WHERE node::bigint <> ? AND last_heard < now() - ? * INTERVAL '1 second'
            """;

    private static volatile @Nullable SilentNodeCheck running;

    private final CountDownLatch stopped = new CountDownLatch(1);
    private final RepeatedFailureLog failure = new RepeatedFailureLog("check for frozen nodes");

    /** The check has its own thread and connection, since a frozen node can block all the pooled ones. */
    private final Thread thread =
            Thread.ofPlatform().name("node watch").daemon().unstarted(this::run);

    private SilentNodeCheck() {}

    static int limitSeconds() {
        return (int) InstallationSettings.number("KARTOTEK_FROZEN_SECONDS", 30, 10, 3_600);
    }

    /** Marks a session as this node's. The first one starts the check, before the container starts any bean. */
    static void register(Connection session) throws SQLException {
        try (PreparedStatement lock = session.prepareStatement("SELECT pg_advisory_lock_shared(?, ?)")) {
            lock.setInt(1, KARTOTEK);
            lock.setInt(2, THIS_NODE);
            lock.execute();
        } catch (SQLException e) {
            session.close();
            throw e;
        }
        startOnce();
    }

    static void stop() {
        SilentNodeCheck check = running;
        if (check != null) {
            check.stopped.countDown();
            try {
                check.thread.join(TIMEOUT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static synchronized void startOnce() {
        if (running == null) {
            SilentNodeCheck check = new SilentNodeCheck();
            running = check;
            check.thread.start();
        }
    }

    private void run() {
        do {
            try (Connection connection = Postgres.connect()) {
                connection.setNetworkTimeout(Runnable::run, TIMEOUT_MILLIS);
                do {
                    endSilentNodes(connection);
                    failure.worked();
                } while (pause());
            } catch (SQLException | RuntimeException e) {
                failure.failed(e);
            }
        } while (pause());
    }

    private void endSilentNodes(Connection connection) throws SQLException {
        try (PreparedStatement check = connection.prepareStatement(END_SILENT_NODES)) {
            check.setInt(1, KARTOTEK);
            check.setInt(2, THIS_NODE);
            check.setInt(3, limitSeconds());
            try (ResultSet ended = check.executeQuery()) {
                if (ended.next() && ended.getInt(1) > 0) {
                    LOG.warning("Another node has been silent for " + limitSeconds() + " seconds. Its "
                            + ended.getInt(1) + " database sessions were ended, which frees its locks.");
                }
            }
        }
    }

    /** Waits for the next round, and returns false if the check has been stopped. */
    private boolean pause() {
        try {
            return !stopped.await(PAUSE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
