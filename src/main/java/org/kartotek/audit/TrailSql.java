package org.kartotek.audit;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.kartotek.store.Database;
import org.kartotek.store.Postgres;
import org.kartotek.store.Sql;

/** Runs SQL outside the caller's transaction: for the trail, and for what every request asks before it has one. */
@ApplicationScoped
public class TrailSql {
    @FunctionalInterface
    public interface Work<S, T> {
        T on(S subject) throws SQLException;
    }

    @Resource(lookup = Database.AUTO_COMMIT)
    private DataSource source;

    public <T> T withConnection(Work<Connection, T> work) {
        try (Connection connection = source.getConnection()) {
            return work.on(connection);
        } catch (SQLException e) {
            throw new IllegalStateException("The database cannot be reached.", e);
        }
    }

    <T> T query(String sql, List<?> values, Work<ResultSet, T> reader) {
        return streaming(connection -> query(connection, sql, values, reader));
    }

    /** For a long result, which PostgreSQL hands over in parts only inside a transaction. */
    <T> T streaming(Work<Connection, T> work) {
        return withConnection(Postgres.isUsed() ? inOneCommit(work) : work);
    }

    static <T> Work<Connection, T> inOneCommit(Work<Connection, T> work) {
        return connection -> {
            connection.setAutoCommit(false);
            try {
                return work.on(connection);
            } finally {
                connection.setAutoCommit(true);
            }
        };
    }

    /**
     * For a short result. Each request begins with such a query, so this is where a restart of PostgreSQL shows. The
     * query is then tried once more, when the pools are due to test their connections.
     */
    public void forEachRow(String sql, List<?> values, Sql.RowReader reader) {
        Work<Connection, Boolean> readRows = connection -> query(connection, sql, values, rows -> {
            while (rows.next()) {
                reader.read(rows);
            }
            return true;
        });
        if (!withConnection(connection -> runUnlessLost(readRows, connection))) {
            Database.awaitTestOfConnections();
            withConnection(readRows);
        }
    }

    private static boolean runUnlessLost(Work<Connection, Boolean> work, Connection connection) throws SQLException {
        try {
            return work.on(connection);
        } catch (SQLException e) {
            // These states say that the connection has failed, or that PostgreSQL has ended the session.
            String state = Objects.toString(e.getSQLState(), "");
            if (state.startsWith("08") || state.startsWith("57P")) {
                return false;
            }
            throw e;
        }
    }

    public long number(String sql, List<?> values) {
        return withConnection(connection -> query(connection, sql, values, row -> row.next() ? row.getLong(1) : 0L));
    }

    static <T> T query(Connection connection, String sql, List<?> values, Work<ResultSet, T> reader)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                return reader.on(rows);
            }
        }
    }
}
