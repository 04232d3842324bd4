package org.kartotek.store;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.derby.jdbc.EmbeddedDriver;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;

/** Connects to embedded Derby in the data folder, or to PostgreSQL. The container pools the connections. */
public class ConnectionFactory implements DataSource {
    private @Nullable PrintWriter logWriter;
    private int loginTimeout;

    static {
        System.setProperty(
                "derby.stream.error.file",
                InstallationSettings.dataFolder().resolve("derby.log").toString());
        // Table locks would make every reader wait for an import.
        System.setProperty("derby.locks.escalationThreshold", String.valueOf(Integer.MAX_VALUE));
        System.setProperty("derby.locks.waitTimeout", "600");
        System.setProperty("derby.storage.pageCacheSize", "8000");
        System.setProperty("derby.language.statementCacheSize", "500");
    }

    @Override
    public Connection getConnection() throws SQLException {
        return Postgres.isUsed() ? Postgres.connect() : connectToDerby(InstallationSettings.dataFolder(), "create");
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    /** Says where the data is, for messages to the operator. */
    public static String location() {
        return Postgres.isUsed()
                ? Postgres.address()
                : InstallationSettings.dataFolder().toString();
    }

    /** Says in one line why the database cannot be used. */
    public static String describeFailure(Exception failure) {
        Throwable cause = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .findFirst()
                .orElse(failure);
        return Messages.text(
                "start.database",
                location(),
                String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }

    public static void shutDown() {
        if (Postgres.isUsed()) {
            SilentNodeCheck.stop();
        } else {
            shutDown(InstallationSettings.dataFolder());
        }
    }

    static void shutDown(Path folder) {
        try {
            connectToDerby(folder, "shutdown").close();
        } catch (SQLException e) {
            // Derby throws these two states for a clean shutdown and for a database that was never opened.
            if (!List.of("08006", "XJ004").contains(e.getSQLState())) {
                throw new IllegalStateException(e);
            }
        }
    }

    static Connection connectToDerby(Path folder, String action) throws SQLException {
        Properties attributes = new Properties();
        attributes.setProperty(action, "true");
        return new EmbeddedDriver().connect("jdbc:derby:" + folder.resolve("database"), attributes);
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter writer) {
        logWriter = writer;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeout;
    }

    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeout = seconds;
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getLogger(ConnectionFactory.class.getName());
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
