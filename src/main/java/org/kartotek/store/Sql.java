package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Runs plain SQL in the current transaction, for statements that are too frequent for EclipseLink or need no entity. Changes to
 * entities are not flushed first.
 */
@ApplicationScoped
public class Sql {
    @FunctionalInterface
    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    /** A statement that changes rows. Its values may be null. */
    public record Update(String sql, List<? extends @Nullable Object> values) {}

    /** More than this are sent as batches, so that the driver has few different texts to prepare. */
    private static final int MOST_IN_ONE_TEXT = 8;

    @Resource(lookup = Database.MAIN)
    private DataSource source;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @PersistenceContext
    private EntityManager entities;

    public void forEachRow(String sql, List<?> values, RowReader reader) {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                reader.read(rows);
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Runs one statement and then a query, in one round trip. Only PostgreSQL can. */
    public void forEachRowAfter(String first, String query, List<?> values, RowReader reader) {
        try (PreparedStatement statement = prepare(first + "; " + query, values)) {
            statement.execute();
            statement.getMoreResults();
            try (ResultSet rows = statement.getResultSet()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Returns the first column of the only row, or 0 if there is no row. */
    public long queryLong(String sql, List<?> values) {
        long[] found = {0};
        forEachRow(sql, values, row -> found[0] = row.getLong(1));
        return found[0];
    }

    public void update(String sql, List<?> values) {
        try (PreparedStatement statement = prepare(sql, values)) {
            statement.executeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /** Runs the statements in order, in as few round trips as it can. */
    public void updateAll(List<Update> updates) {
        try {
            if (Postgres.isUsed() && !updates.isEmpty() && updates.size() <= MOST_IN_ONE_TEXT) {
                updateInOneText(updates);
            } else {
                updateInBatches(updates);
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    /**
     * Makes the pool discard this transaction's connection afterwards. Derby never shrinks a connection's table of
     * locks and walks all of it for each lock, so one long write would slow the connection down for good.
     */
    public void discardConnectionAfterwards() {
        if (Postgres.isUsed()) {
            return;
        }
        try {
            source.getClass().getMethod("markConnectionAsBad", Connection.class).invoke(source, connection());
        } catch (ReflectiveOperationException e) {
            throw new PersistenceException(e);
        }
    }

    /**
     * Returns EclipseLink's own connection, since a second one would wait for its locks. The connection is remembered
     * so that it can still be discarded after the transaction has failed.
     */
    Connection connection() {
        if (transaction.getResource(Connection.class) instanceof Connection known) {
            return known;
        }
        Connection connection = entities.unwrap(Connection.class);
        transaction.putResource(Connection.class, connection);
        return connection;
    }

    private void updateInOneText(List<Update> updates) throws SQLException {
        StringJoiner text = new StringJoiner("; ");
        List<@Nullable Object> values = new ArrayList<>();
        for (Update update : updates) {
            text.add(update.sql());
            values.addAll(update.values());
        }
        try (PreparedStatement statement = prepare(text.toString(), values)) {
            statement.execute();
        }
    }

    private void updateInBatches(List<Update> updates) throws SQLException {
        int next = 0;
        while (next < updates.size()) {
            String sql = updates.get(next).sql();
            try (PreparedStatement statement = connection().prepareStatement(sql)) {
                for (; next < updates.size() && updates.get(next).sql().equals(sql); next++) {
                    bind(statement, updates.get(next).values());
                    statement.addBatch();
                }
                statement.executeBatch();
            }
        }
    }

    private PreparedStatement prepare(String sql, List<? extends @Nullable Object> values) throws SQLException {
        PreparedStatement statement = connection().prepareStatement(sql);
        bind(statement, values);
        return statement;
    }

    private static void bind(PreparedStatement statement, List<? extends @Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }
}
