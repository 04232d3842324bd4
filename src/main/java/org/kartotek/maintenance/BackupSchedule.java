package org.kartotek.maintenance;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.logging.Logger;
import org.kartotek.audit.Change;
import org.kartotek.common.Messages;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.InstallationSettings;

/** Makes one backup a day at KARTOTEK_BACKUP_TIME, or later that day if no node was running then. */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class BackupSchedule {
    @Inject
    private BackgroundJobs jobs;

    @Inject
    private BackupLog log;

    @Inject
    private BackupFolder folder;

    static Optional<LocalTime> time() {
        try {
            return InstallationSettings.variable("KARTOTEK_BACKUP_TIME").map(LocalTime::parse);
        } catch (DateTimeParseException e) {
            throw InstallationSettings.cannotStart(Messages.text("start.backupTime"), e);
        }
    }

    @PostConstruct
    void checkSettings() {
        time().ifPresent(time ->
                Logger.getLogger(BackupSchedule.class.getName()).info("Backups are made daily at " + time + "."));
        BackupFolder.numberToKeep();
    }

    @Schedule(hour = "*", minute = "*", second = "*/10", persistent = false)
    public void run() {
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        if (InstallationSettings.task().isEmpty()
                && time().filter(now.toLocalTime()::isAfter).isPresent()) {
            jobs.runOnOneNode("scheduled backup", lock -> {
                if (!log.isClaimed(now.toLocalDate())) {
                    jobs.write(lock, () -> log.claimScheduledBackup(now.toLocalDate()));
                    folder.makeBackup(Change.INSTALLATION);
                }
            });
        }
    }
}
