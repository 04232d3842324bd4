package org.kartotek.store;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.kartotek.common.Refusal;

/** Runs the numbered migrations with Flyway. PostgreSQL has a few of its own, numbered between the common ones. */
public final class Migrations {
    private Migrations() {}

    /** Returns the number of the last migration that this version of the product has. */
    public static int latest() {
        return highest(flyway("latest"), migration -> migration.getState().isResolved());
    }

    /** Returns the number of the last migration that has been applied, or 0. */
    public static int current() {
        return highest(flyway("latest"), migration -> migration.getState().isApplied());
    }

    public static void migrate() {
        Flyway flyway = flyway("latest");
        try {
            flyway.migrate();
        } catch (FlywayValidateException e) {
            requireNotNewer(current());
            throw e;
        }
    }

    public static void migrateTo(int version) {
        flyway(Integer.toString(version)).migrate();
    }

    public static void requireNotNewer(int version) {
        if (version > latest()) {
            throw Refusal.conflict("newer_data", version, latest());
        }
    }

    private static int highest(Flyway flyway, Predicate<MigrationInfo> counted) {
        return Arrays.stream(flyway.info().all())
                .filter(migration -> migration.getVersion() != null)
                .filter(counted)
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElse(0);
    }

    private static Flyway flyway(String target) {
        return Flyway.configure()
                .dataSource(new ConnectionFactory())
                .locations(
                        Postgres.isUsed()
                                ? new String[] {"db/migration", "db/postgresql"}
                                : new String[] {"db/migration"})
                .placeholders(Map.of("longText", Postgres.isUsed() ? "TEXT" : "CLOB"))
                // By default Flyway opens data that a newer version has migrated.
                .ignoreMigrationPatterns(new String[0])
                .target(target)
                .load();
    }
}
