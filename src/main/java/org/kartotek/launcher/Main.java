package org.kartotek.launcher;

import java.io.PrintStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "kartotek",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        subcommands = {Serve.class, BackUp.class, Restore.class, Verify.class, Reindex.class, ResetPassword.class},
        scope = CommandLine.ScopeType.INHERIT,
        description = "A records and cases portal for public authorities.")
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Kartotek " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        ServerProcess.endWithLauncher();
        System.exit(run(arguments));
    }

    /** Returns the exit status. */
    public static int run(String[] arguments) {
        // Payara takes over the standard streams.
        PrintStream errors = System.err;
        CommandLine command = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, given) -> {
                    errors.println("kartotek: "
                            + String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".") + " Try --help.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, failed, parsed) -> {
                    errors.println("kartotek: "
                            + (failure instanceof CannotStart ? failure.getMessage() : "Cannot start: " + failure));
                    return CommandLine.ExitCode.SOFTWARE;
                });
        command.getCommandSpec().usageMessage().footer("", "Run 'kartotek COMMAND --help' for a command's options.");
        return command.execute(arguments);
    }
}
