package org.kartotek.identity.factors;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.kartotek.store.Database;

/**
 * Changes rows at once, outside any transaction and without the write lock, so that signing in never waits for a long
 * write. It must not be used inside a write, which may hold the same rows.
 */
@ApplicationScoped
public class AutoCommitSql {
    @Resource(lookup = Database.AUTO_COMMIT)
    private DataSource source;

    /** Returns the number of rows that were changed. */
    public int update(String sql, List<?> values) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("The database cannot be reached.", e);
        }
    }
}
