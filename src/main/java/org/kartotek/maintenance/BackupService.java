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
    public record Stored(String name, long size, Instant at) {}

    public record Overview(String folder, @Nullable LocalTime daily, int kept, List<Stored> backups) {}

    @Inject
    private BackupFolder folder;

    @Inject
    private BackupLog log;

    @Inject
    private OrganisationService organisation;

    @Reads
    public Overview overview(Caller caller) {
        organisation.me(caller).requireInstallation();
        return new Overview(
                BackupFolder.path().toString(),
                BackupSchedule.time().orElse(null),
                BackupFolder.numberToKeep(),
                BackupFolder.list());
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Stored make(Caller caller) {
        log.asked(caller);
        return folder.makeBackup();
    }
}
