package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.kartotek.audit.Action;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.support.StoredFormat;

/** The database of a stored format, opened with no server and not migrated. Nothing is committed. */
public final class FixtureDatabase implements AutoCloseable {
    private final String url;
    private final Connection connection;

    public FixtureDatabase(Path folder, String format) throws IOException, SQLException {
        this(StoredFormat.open(folder, Integer.parseInt(format)));
    }

    /** Opens the database of a data folder. */
    public FixtureDatabase(Path folder) throws SQLException {
        System.setProperty("derby.stream.error.file", "target/derby.log");
        url = "jdbc:derby:" + folder.resolve("database");
        connection = DriverManager.getConnection(url);
        connection.setAutoCommit(false);
    }

    public Connection connection() {
        return connection;
    }

    /** Each statement must change a row. */
    public void edit(String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                assertThat(statement.executeUpdate(sql)).as(sql).isPositive();
            }
        }
    }

    /** Appends an entry, without chaining it. */
    public void log(long id, Action action, Long record, String details) throws SQLException {
        edit(
                "INSERT INTO change_log (id, trail_number, made_at, actor, action, authority, record_id, details, hash) VALUES (%d, %d, 0, 'anna', '%s', 'town', %s, '%s', '')"
                        .formatted(id, 10_000 + id, action.key(), record, details));
    }

    public static List<String> texts(Discrepancies found) {
        return found.named().stream().map(Discrepancy::text).toList();
    }

    @Override
    public void close() throws SQLException {
        connection.rollback();
        connection.close();
        assertThatThrownBy(() -> DriverManager.getConnection(url + ";shutdown=true"))
                .hasMessageContaining("shutdown");
    }
}
