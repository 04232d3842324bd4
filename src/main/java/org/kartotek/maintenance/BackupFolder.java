package org.kartotek.maintenance;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobRunner;
import org.kartotek.store.DatabaseSnapshot;
import org.kartotek.store.InstallationSettings;

/**
 * The folder of the backups that the running server makes. They cannot be downloaded, since no access rule applies
 * inside them.
 */
@ApplicationScoped
public class BackupFolder {
    private static final Logger LOG = Logger.getLogger(BackupFolder.class.getName());
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'kartotek-'uuuuMMdd'T'HHmmssSSS'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final ReentrantLock writing = new ReentrantLock();

    @Inject
    private JobRunner jobs;

    static Path path() {
        return InstallationSettings.variable("KARTOTEK_BACKUP_DIR")
                .map(Path::of)
                .orElse(InstallationSettings.dataFolder().resolve("backups"))
                .toAbsolutePath();
    }

    static int numberToKeep() {
        return (int) InstallationSettings.number("KARTOTEK_BACKUP_KEEP", 7, 1, 10_000);
    }

    /** Lists the backups, newest first. */
    static List<BackupService.BackupFile> list() {
        File[] files = path().toFile().listFiles((folder, name) -> name.matches("kartotek-[0-9]{8}T[0-9]{9}Z\\.zip"));
        return Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .map(file -> new BackupService.BackupFile(
                        file.getName(), file.length(), NAME.parse(file.getName(), Instant::from)))
                .sorted(Comparator.comparing(BackupService.BackupFile::at).reversed())
                .toList();
    }

    /** Makes a backup, as a job of that owner. */
    BackupService.BackupFile makeBackup(String owner) {
        if (!writing.tryLock()) {
            throw Refusal.conflict("backup_running");
        }
        try {
            return jobs.run(owner, JobKind.BACKUP, new Progress(), job -> write(job.progress()));
        } finally {
            writing.unlock();
        }
    }

    /** Older backups are deleted only if the new one has no fault. */
    private static BackupService.BackupFile write(Progress progress) {
        try {
            Instant at = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            Path file = Files.createDirectories(path()).resolve(NAME.format(at));
            deleteAbandonedFiles();
            List<String> faulty = Backup.write(file, DatabaseSnapshot::take, progress);
            if (!faulty.isEmpty()) {
                throw Refusal.conflict("backup_failed", Messages.text("backup.faulty", file, faulty.size()));
            }
            for (BackupService.BackupFile old :
                    list().stream().skip(numberToKeep()).toList()) {
                Files.delete(path().resolve(old.name()));
            }
            LOG.info("Backup written: " + file);
            return new BackupService.BackupFile(file.getFileName().toString(), Files.size(file), at);
        } catch (IOException | SQLException e) {
            LOG.log(Level.SEVERE, "The backup failed.", e);
            throw Refusal.conflict("backup_failed", Messages.text("backup.unwritable", path()));
        }
    }

    /** A killed server leaves its unfinished file. A recent one may be another node's, which is still being written. */
    private static void deleteAbandonedFiles() throws IOException {
        Instant anHourAgo = Instant.now().minus(1, ChronoUnit.HOURS);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path(), ".kartotek*.unfinished")) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(anHourAgo)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
