package org.kartotek.launcher;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Checks the audit chain, the documents and the index. Stop the server first.",
        sortOptions = false)
final class Verify extends DataCommand {
    @Option(
            names = "--hash",
            paramLabel = "HASH",
            defaultValue = "${env:KARTOTEK_HASH}",
            description = "A head hash from an earlier check, which must still be in the chain (KARTOTEK_HASH).")
    private @Nullable String keptHash;

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException, ReflectiveOperationException {
        return runOffline(folder, "verify", keptHash);
    }
}
