package org.kartotek.store;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.apache.derby.jdbc.EmbeddedDriver;
import org.jspecify.annotations.Nullable;

/** Connects to embedded Derby in the data folder. The container pools the connections. */
public class DerbySource implements DataSource {
    private @Nullable PrintWriter logWriter;
    private int loginTimeout;

    static {
        System.setProperty(
                "derby.stream.error.file",
                Installation.dataFolder().resolve("derby.log").toString());
        // Table locks would make every reader wait for an import.
        System.setProperty("derby.locks.escalationThreshold", String.valueOf(Integer.MAX_VALUE));
        System.setProperty("derby.locks.waitTimeout", "600");
        System.setProperty("derby.storage.pageCacheSize", "8000");
        System.setProperty("derby.language.statementCacheSize", "500");
    }

    @Override
    public Connection getConnection() throws SQLException {
        return connect("create");
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    public static void shutDown() {
        try {
            connect("shutdown").close();
        } catch (SQLException e) {
            // Derby reports a clean shutdown as an exception with this state.
            if (!"08006".equals(e.getSQLState())) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static Connection connect(String action) throws SQLException {
        Properties attributes = new Properties();
        attributes.setProperty(action, "true");
        return new EmbeddedDriver()
                .connect("jdbc:derby:" + Installation.dataFolder().resolve("database"), attributes);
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
        return Logger.getLogger(DerbySource.class.getName());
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
