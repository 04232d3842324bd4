package org.kartotek.maintenance;

import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.DatabaseSnapshot;
import org.kartotek.store.Migrations;
import org.kartotek.store.Postgres;

/**
 * The commands that the launcher calls by name while no server runs. Each prints its outcome, and returns whether all
 * went well.
 */
public final class OfflineCommands {
    private interface Work {
        boolean run() throws IOException, SQLException;
    }

    private OfflineCommands() {}

    public static boolean verify(PrintStream out, @Nullable String keptHash) {
        return run(out, () -> {
            Migrations.requireNotNewer(Migrations.current());
            try (DatabaseSnapshot snapshot = snapshot()) {
                return Verifier.run(out, snapshot.connection(), keptHash, new Progress());
            }
        });
    }

    public static boolean backup(PrintStream out, String file) {
        return run(out, () -> {
            // A backup is in the format of the version that made it.
            Migrations.migrate();
            List<String> faulty = Backup.write(Path.of(file), OfflineCommands::snapshot, new Progress());
            out.println(Messages.text(faulty.isEmpty() ? "backup.written" : "backup.faulty", file, faulty.size()));
            return faulty.isEmpty();
        });
    }

    public static boolean restore(PrintStream out, String file) {
        return run(out, () -> {
            try (ZipFile zip = new ZipFile(file)) {
                out.println(Messages.text("restore.done", new Restorer(zip).restore(), ConnectionFactory.location()));
                return true;
            } catch (ZipException
                    | EOFException
                    | UncheckedIOException
                    | IllegalArgumentException
                    | IndexOutOfBoundsException e) {
                throw Refusal.conflict("damaged_backup", file, e.getMessage());
            } catch (Refusal refusal) {
                throw refusal.code().equals("unreadable_file")
                        ? Refusal.conflict("damaged_backup", file, Messages.text("restore.checksum"))
                        : refusal;
            }
        });
    }

    /** Nothing else can write to Derby now, so it needs no copy. Other nodes may be writing to PostgreSQL. */
    private static DatabaseSnapshot snapshot() throws IOException, SQLException {
        return Postgres.isUsed()
                ? DatabaseSnapshot.take()
                : new DatabaseSnapshot(new ConnectionFactory().getConnection(), null);
    }

    private static boolean run(PrintStream out, Work work) {
        try {
            return work.run();
        } catch (Refusal refusal) {
            out.println(refusal.detail());
        } catch (SQLException | FlywayException e) {
            out.println(ConnectionFactory.describeFailure(e));
        } catch (IOException e) {
            out.println(Messages.text("maintenance.failed", e));
        } finally {
            ConnectionFactory.shutDown();
        }
        return false;
    }
}
