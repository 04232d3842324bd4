package org.kartotek.launcher;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "reindex", description = "Builds the indexes again from the database. Stop the server first.")
final class Reindex extends DataCommand {
    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException {
        folder.deleteIndex();
        Server.runTask(folder, "reindex");
        return true;
    }
}
