package org.kartotek.maintenance;

/** For monitoring, which has no caller. */
public final class NewestBackup {
    private NewestBackup() {}

    /** In seconds since 1970, or 0 if there is none. */
    public static long madeAt() {
        return BackupFolder.list().stream()
                .findFirst()
                .map(backup -> backup.at().getEpochSecond())
                .orElse(0L);
    }
}
