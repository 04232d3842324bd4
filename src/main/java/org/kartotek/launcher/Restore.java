package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "restore",
        description = "Fills an empty folder, or the empty database in KARTOTEK_DB_URL, from a backup.")
final class Restore extends DataCommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file;

    @Override
    void check(Path folder) throws CannotStart {
        if (!Files.isRegularFile(file)) {
            throw new CannotStart("There is no file " + file.toAbsolutePath() + ".");
        }
    }

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException, ReflectiveOperationException {
        return runOffline(folder, "restore", file.toString());
    }
}
