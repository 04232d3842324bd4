package org.kartotek.evidence;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** Connects to the shared server's database, in a test that runs on PostgreSQL. */
public final class SharedPostgresql {
    private SharedPostgresql() {}

    public static Connection connect() throws SQLException {
        String address = System.getProperty("kartotek.test.database").replaceFirst(".*@", "");
        return DriverManager.getConnection("jdbc:postgresql://" + address + "?user=postgres");
    }
}
