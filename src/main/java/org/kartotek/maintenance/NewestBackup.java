package org.kartotek.maintenance;

/** Gives the metrics the time of the newest backup. Unlike {@link BackupService}, it needs no caller. */
public final class NewestBackup {
    private NewestBackup() {}

    /** Returns seconds since 1970, or 0 if there is no backup. */
    public static long madeAt() {
        return BackupFolder.list().stream()
                .findFirst()
                .map(backup -> backup.at().getEpochSecond())
                .orElse(0L);
    }
}
