package org.kartotek.store;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;

/** The launcher's settings. It hands them over as system properties, and reads back what it should print. */
public final class InstallationSettings {
    private static final long RESERVE_BYTES = 32 * Limits.MEBIBYTE;

    private InstallationSettings() {}

    public static Path dataFolder() {
        return Path.of(System.getProperty("kartotek.data", "kartotek-data")).toAbsolutePath();
    }

    public static boolean demo() {
        return Boolean.getBoolean("kartotek.demo");
    }

    public static Optional<String> adminPassword() {
        return Optional.ofNullable(Input.blankToNull(
                System.getProperty("kartotek.adminPassword", System.getenv("KARTOTEK_ADMIN_PASSWORD"))));
    }

    /** A setting that has no flag: the variable, or for tests the system property of the same name. */
    public static Optional<String> variable(String name) {
        return Optional.ofNullable(Input.blankToNull(System.getProperty(name, System.getenv(name))));
    }

    /** A setting that is a number. One out of range stops the start. */
    public static double number(String name, double usual, double least, double most) {
        String text = variable(name).orElse(null);
        double value =
                text == null ? usual : text.matches("[0-9]{1,12}(\\.[0-9]{1,6})?") ? Double.parseDouble(text) : -1;
        if (value < least || value > most) {
            throw cannotStart(Messages.text("start.number", name, least, most), null);
        }
        return value;
    }

    /** What the launcher wants done in place of serving. */
    public static Optional<String> task() {
        return Optional.ofNullable(System.getProperty("kartotek.task"));
    }

    public static long freeBytes() {
        return dataFolder().toFile().getUsableSpace();
    }

    /** Changes stop while there is still room to log reads, and for the database to recover. */
    public static boolean isDiskFull() {
        return freeBytes() < RESERVE_BYTES;
    }

    /** Adds a line to what the launcher prints. It stays out of the log, since it may hold a password. */
    public static void announce(String line) {
        System.setProperty("kartotek.announcement", System.getProperty("kartotek.announcement", "") + line + "\n");
    }

    /** Gives the launcher the one line to print, and returns the exception that stops the deployment. */
    public static IllegalStateException cannotStart(String line, @Nullable Throwable cause) {
        System.setProperty("kartotek.failure", line);
        return new IllegalStateException(line, cause);
    }
}
