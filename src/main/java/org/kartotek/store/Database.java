package org.kartotek.store;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import java.sql.Connection;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.kartotek.common.Messages;

/** Brings the schema up to date before anything else starts, and closes the database last. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
        name = Database.MAIN,
        className = "org.kartotek.store.DerbySource",
        minPoolSize = 2,
        maxPoolSize = 64,
        isolationLevel = Connection.TRANSACTION_READ_COMMITTED)
// Outside all transactions, and a pool of its own, so that logging a read waits for no writer.
@DataSourceDefinition(
        name = Database.TRAIL,
        className = "org.kartotek.store.DerbySource",
        transactional = false,
        minPoolSize = 1,
        maxPoolSize = 32,
        isolationLevel = Connection.TRANSACTION_READ_COMMITTED)
public class Database {
    static final String MAIN = "java:app/jdbc/kartotek";
    public static final String TRAIL = "java:app/jdbc/trail";

    @PostConstruct
    void migrate() {
        try {
            Flyway.configure()
                    .dataSource(new DerbySource())
                    .placeholders(Map.of("longText", "CLOB"))
                    // By default Flyway opens data that a newer version has migrated.
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (RuntimeException e) {
            throw Installation.cannotStart(
                    Messages.text(
                            "start.database",
                            Installation.dataFolder(),
                            String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
                    e);
        }
    }

    @PreDestroy
    void close() {
        DerbySource.shutDown();
    }
}
