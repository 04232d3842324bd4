package org.kartotek.maintenance;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.editing.OrganisationService;

/** Lists and makes backups for an administrator of the whole installation. */
@Stateless
public class BackupService {
    public record BackupFile(String name, long size, Instant at) {}

    public record Overview(String folder, @Nullable LocalTime daily, int kept, List<BackupFile> backups) {}

    @Inject
    private BackupFolder folder;

    @Inject
    private BackupLog log;

    @Inject
    private OrganisationService organisation;

    @Reads
    public Overview overview(Caller caller) {
        organisation.currentUser(caller).requireInstallationAdministrator();
        return new Overview(
                BackupFolder.path().toString(),
                BackupSchedule.time().orElse(null),
                BackupFolder.numberToKeep(),
                BackupFolder.list());
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public BackupFile create(Caller caller) {
        log.logRequestedBackup(caller);
        return folder.makeBackup(caller.username());
    }
}
