package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

/** Runs a timer's work. Payara ends a timer that has failed twice, so a failure is logged here and goes no further. */
@ApplicationScoped
public class Chores {
    @FunctionalInterface
    public interface Chore {
        void run() throws IOException;
    }

    private static final Logger LOG = Logger.getLogger(Chores.class.getName());

    @Resource(lookup = Database.TRAIL)
    private DataSource source;

    private final Set<String> running = ConcurrentHashMap.newKeySet();
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    /** Does nothing while the last run is still going. */
    public void onThisNode(String name, Chore work) {
        if (running.add(name)) {
            try {
                work.run();
                failing.remove(name);
            } catch (IOException | RuntimeException e) {
                LOG.log(
                        failing.add(name) ? Level.WARNING : Level.FINE,
                        "The " + name + " failed, and is tried again.",
                        e);
            } finally {
                running.remove(name);
            }
        }
    }

    /** Nor while another node is at it. PostgreSQL frees the lock of a node that dies. */
    public void onOneNode(String name, Chore work) {
        onThisNode(
                name,
                !Postgres.isUsed()
                        ? work
                        : () -> {
                            try (Connection connection = source.getConnection()) {
                                if (advisory(connection, "pg_try_advisory_lock", name)) {
                                    try {
                                        work.run();
                                    } finally {
                                        advisory(connection, "pg_advisory_unlock", name);
                                    }
                                }
                            } catch (SQLException e) {
                                throw new IOException(e);
                            }
                        });
    }

    private static boolean advisory(Connection connection, String function, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("SELECT " + function + "(?)")) {
            statement.setLong(1, ("kartotek " + name).hashCode());
            try (ResultSet row = statement.executeQuery()) {
                return row.next() && row.getBoolean(1);
            }
        }
    }
}
