package org.kartotek.store;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;

/**
 * The operator's settings, which come from the environment or as system properties from the launcher. What the launcher
 * should print goes back to it in system properties too. MicroProfile Config is not used, since the offline commands
 * read these settings without a container.
 */
public final class InstallationSettings {
    private static final long RESERVE_BYTES = 32 * Limits.MEBIBYTE;

    private InstallationSettings() {}

    public static Path dataFolder() {
        return Path.of(System.getProperty("kartotek.data", "kartotek-data")).toAbsolutePath();
    }

    public static boolean isDemo() {
        return Boolean.getBoolean("kartotek.demo");
    }

    public static Optional<String> adminPassword() {
        return Optional.ofNullable(Input.blankToNull(
                System.getProperty("kartotek.adminPassword", System.getenv("KARTOTEK_ADMIN_PASSWORD"))));
    }

    /** Reads an environment variable. A system property of the same name overrides it, for tests. */
    public static Optional<String> variable(String name) {
        return Optional.ofNullable(Input.blankToNull(System.getProperty(name, System.getenv(name))));
    }

    /** Reads a variable that is a number. A value out of range stops the start. */
    public static double number(String name, double defaultValue, double least, double most) {
        String text = variable(name).orElse(null);
        double value = defaultValue;
        if (text != null) {
            value = text.matches("[0-9]{1,12}(\\.[0-9]{1,6})?") ? Double.parseDouble(text) : -1;
        }
        if (value < least || value > most) {
            throw cannotStart(Messages.text("start.number", name, least, most), null);
        }
        return value;
    }

    /** Returns the task that the launcher runs instead of serving, such as "reindex". */
    public static Optional<String> task() {
        return Optional.ofNullable(System.getProperty("kartotek.task"));
    }

    public static long freeBytes() {
        return dataFolder().toFile().getUsableSpace();
    }

    /** The disk counts as full while there is still room to log reads and for the database to recover. */
    public static boolean isDiskFull() {
        return freeBytes() < RESERVE_BYTES;
    }

    /** Adds a line to what the launcher prints. It stays out of the log, since it may hold a password. */
    public static void printAtStart(String line) {
        System.setProperty("kartotek.announcement", System.getProperty("kartotek.announcement", "") + line + "\n");
    }

    /** While the server starts, the launcher prints this, and tells whoever asks. */
    public static void reportIndexing(String index, int percent) {
        System.setProperty("kartotek.indexing", index + " " + percent);
    }

    /** Gives the launcher the one line to print, and returns the exception that stops the deployment. */
    public static IllegalStateException cannotStart(String line, @Nullable Throwable cause) {
        // The first cause counts. A timer may try again, and fail otherwise, while Payara takes the application down.
        System.getProperties().putIfAbsent("kartotek.failure", line);
        return new IllegalStateException(line, cause);
    }
}
