package org.kartotek.store;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import java.time.Duration;
import org.kartotek.common.Refusal;

/** Brings the schema up to date before anything else starts, and closes the database last. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
        name = Database.MAIN,
        className = "org.kartotek.store.ConnectionFactory",
        minPoolSize = 2,
        maxPoolSize = 64,
        properties = {
            Database.VALIDATE,
            Database.EACH_SECOND,
            Database.BY_CLASS,
            Database.VALIDATOR,
            Database.CACHE,
            Database.LRU
        })
// This pool is outside all transactions, so that logging a read never waits for a writer.
@DataSourceDefinition(
        name = Database.AUTO_COMMIT,
        className = "org.kartotek.store.ConnectionFactory",
        transactional = false,
        minPoolSize = 1,
        maxPoolSize = 32,
        properties = {
            Database.VALIDATE,
            Database.EACH_SECOND,
            Database.BY_CLASS,
            Database.VALIDATOR,
            Database.CACHE,
            Database.LRU
        })
public class Database {
    static final String MAIN = "java:app/jdbc/kartotek";
    public static final String AUTO_COMMIT = "java:app/jdbc/trail";

    // The pool tests a connection as it hands it out, once a second at most, since the database may have been
    // restarted.
    static final String VALIDATE = "fish.payara.is-connection-validation-required=true";
    static final String EACH_SECOND = "fish.payara.validate-atmost-once-period-in-seconds=1";
    static final String BY_CLASS = "fish.payara.connection-validation-method=custom-validation";
    static final String VALIDATOR =
            "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation";

    static final String CACHE = "fish.payara.statement-cache-size=100";
    // A blank type drops the statement that was used longest ago. With no type at all, Payara makes no cache.
    static final String LRU = "fish.payara.statement-cache-type= ";

    /** Waits until the pools will test each connection before they hand it out again. */
    public static void awaitTestOfConnections() {
        try {
            Thread.sleep(Duration.ofMillis(1_100));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @PostConstruct
    void migrate() {
        // The setting is read now so that a faulty value stops the start.
        SilentNodeCheck.limitSeconds();
        try {
            Migrations.migrate();
        } catch (RuntimeException e) {
            throw InstallationSettings.cannotStart(
                    e instanceof Refusal refusal ? refusal.detail() : ConnectionFactory.describeFailure(e), e);
        }
    }

    @PreDestroy
    void close() {
        ConnectionFactory.shutDown();
    }
}
