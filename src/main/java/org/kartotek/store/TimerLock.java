package org.kartotek.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lock that lets one node run a timer's job. On PostgreSQL it is an advisory lock, which ends with its database
 * session. On Derby there is no other node, so the lock is always held.
 */
public final class TimerLock implements AutoCloseable {
    static final TimerLock ONLY_NODE = new TimerLock(null, "");

    private static final int TIMEOUT_SECONDS = 30;

    private final @Nullable Connection session;
    private final String name;

    private TimerLock(@Nullable Connection session, String name) {
        this.session = session;
        this.name = name;
    }

    /** Returns empty if another node holds the lock. */
    static Optional<TimerLock> take(Connection session, String name) throws SQLException {
        return call(session, "pg_try_advisory_lock", name)
                ? Optional.of(new TimerLock(session, name))
                : Optional.empty();
    }

    /** Throws if the lock has been lost, as after this node was frozen. Another node may have run the job since. */
    public void requireHeld() {
        String lost = "This node has lost its lock for the " + name + ".";
        try {
            if (session != null && !session.isValid(TIMEOUT_SECONDS)) {
                throw new IllegalStateException(lost);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(lost, e);
        }
    }

    @Override
    public void close() throws SQLException {
        if (session != null) {
            call(session, "pg_advisory_unlock", name);
        }
    }

    private static boolean call(Connection session, String function, String name) throws SQLException {
        try (PreparedStatement statement = session.prepareStatement("SELECT " + function + "(?)")) {
            statement.setLong(1, ("kartotek " + name).hashCode());
            try (ResultSet row = statement.executeQuery()) {
                return row.next() && row.getBoolean(1);
            }
        }
    }
}
