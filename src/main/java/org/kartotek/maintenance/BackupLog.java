package org.kartotek.maintenance;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.settings.Settings;

/** Enters each backup in the audit trail before it is made. */
@ApplicationScoped
public class BackupLog {
    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    @Writes
    @Transactional
    public void logRequestedBackup(Caller caller) {
        organisations.current().requireActor(caller).requireInstallationAdministrator();
        logStart(caller.username());
    }

    @Reads
    @Transactional
    public boolean isClaimed(LocalDate day) {
        return settings.backupDay().filter(day::equals).isPresent();
    }

    /** Claims the day's scheduled backup for this node, so that no other node makes it. */
    @Writes
    @Transactional
    public void claimScheduledBackup(LocalDate day) {
        settings.setBackupDay(day);
        logStart(Change.INSTALLATION);
    }

    private void logStart(String actor) {
        log.change().log(actor, Action.BACKUP_STARTED, LogTarget.authority(null), new Differences());
    }
}
