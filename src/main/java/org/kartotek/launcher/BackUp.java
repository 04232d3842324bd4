package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "backup", description = "Writes all data to a new file. While the server runs, use its Backups page.")
final class BackUp extends DataCommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file;

    @Override
    void check(Path folder) throws CannotStart {
        super.check(folder);
        if (Files.exists(file) || !Files.isWritable(file.toAbsolutePath().getParent())) {
            throw new CannotStart("Cannot write " + file + ": "
                    + (Files.exists(file) ? "it exists already." : "its folder is missing or read-only."));
        }
    }

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException, ReflectiveOperationException {
        return runOffline(folder, "backup", file.toString());
    }
}
