package org.kartotek.store;

import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.postgresql.Driver;

/** Connects to the PostgreSQL database that KARTOTEK_DB_URL names. */
public final class Postgres {
    private static final String URL = "KARTOTEK_DB_URL";

    private Postgres() {}

    public static boolean isUsed() {
        return InstallationSettings.variable(URL).isPresent();
    }

    /** Returns the URL without the user and the options, which may hold a password. */
    static String address() {
        return InstallationSettings.variable(URL)
                .orElse("")
                .replaceFirst("\\?.*", "")
                .replaceFirst("//.*@", "//");
    }

    /** Takes a JDBC URL, or the {@code postgresql://user:password@host/database} of other tools. */
    static Connection connect() throws SQLException {
        Matcher url = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://(?:([^:@/?]+)(?::([^@/?]*))?@)?(.+)")
                .matcher(InstallationSettings.variable(URL).orElse(""));
        Properties options = new Properties();
        // Without a fetch size the driver holds a whole result in memory.
        options.put("defaultRowFetchSize", "1000");
        options.put("stringtype", "unspecified");
        options.put("reWriteBatchedInserts", "true");
        options.put("logServerErrorDetail", "false");
        options.put("tcpKeepAlive", "true");
        options.put("ApplicationName", "Kartotek");
        Connection connection = null;
        if (url.matches()) {
            InstallationSettings.variable("KARTOTEK_DB_USER")
                    .or(() -> decoded(url.group(1)))
                    .ifPresent(user -> options.put("user", user));
            InstallationSettings.variable("KARTOTEK_DB_PASSWORD")
                    .or(() -> decoded(url.group(2)))
                    .ifPresent(password -> options.put("password", password));
            String jdbc = "jdbc:postgresql://" + url.group(3);
            PostgresTrust.addTo(options, jdbc);
            connection = new Driver().acceptsURL(jdbc) ? new Driver().connect(jdbc, options) : null;
        }
        if (connection == null) {
            throw new SQLException(Messages.text("start.databaseUrl"));
        }
        SilentNodeCheck.register(connection);
        // The server may have another default. If the pool set this, it would ask for the level after each use.
        connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        return connection;
    }

    private static Optional<String> decoded(@Nullable String part) {
        return Optional.ofNullable(part)
                .map(text -> URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8));
    }
}
