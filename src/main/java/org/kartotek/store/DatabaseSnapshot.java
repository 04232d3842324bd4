package org.kartotek.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.SQLException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The database as it was at one moment. Derby has no snapshots, so it makes a copy of itself, which is opened instead. */
public record DatabaseSnapshot(
        Connection connection, @Nullable Path copy) implements AutoCloseable {
    public static DatabaseSnapshot take() throws SQLException, IOException {
        if (Postgres.isUsed()) {
            Connection connection = Postgres.connect();
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            return new DatabaseSnapshot(connection, null);
        }
        Path folder = Files.createTempDirectory(
                Files.createDirectories(InstallationSettings.dataFolder().resolve("runtime")), "snapshot");
        try (Connection live = new ConnectionFactory().getConnection();
                CallableStatement backUp = live.prepareCall("CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE(?)")) {
            backUp.setString(1, folder.toString());
            backUp.execute();
            return new DatabaseSnapshot(ConnectionFactory.connectToDerby(folder, "create"), folder);
        } catch (SQLException e) {
            IOUtils.rm(folder);
            throw e;
        }
    }

    @Override
    public void close() throws SQLException, IOException {
        connection.close();
        if (copy != null) {
            ConnectionFactory.shutDown(copy);
            IOUtils.rm(copy);
        }
    }
}
