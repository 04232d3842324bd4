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

    @CommandLine.Option(
            names = "--remove-second-factors",
            description = "Also removes the user's passkeys, authenticator apps and recovery codes.")
    private boolean removeSecondFactors;

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException {
        Server.runTask(folder, (removeSecondFactors ? "reset-password-and-factors " : "reset-password ") + username);
        return true;
    }
}
