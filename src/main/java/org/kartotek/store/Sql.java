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
import java.util.List;
import javax.sql.DataSource;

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

    private PreparedStatement prepare(String sql, List<?> values) throws SQLException {
        PreparedStatement statement = connection().prepareStatement(sql);
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
        return statement;
    }
}
