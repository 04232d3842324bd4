package org.kartotek.launcher;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "reset-password",
        description = "Prints a new password, which the user must change. Stop the server first.")
final class ResetPassword extends DataCommand {
    @CommandLine.Parameters(paramLabel = "USER", description = "The username.")
    private String username;

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException {
        Server.runTask(folder, "reset-password " + username);
        return true;
    }
}
