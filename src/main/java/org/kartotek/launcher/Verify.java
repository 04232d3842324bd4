package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description =
                "Checks the audit chain, the documents, the index, and the data against the log. The server may be running.",
        sortOptions = false)
final class Verify extends DataCommand {
    private static final long LOOK_AGAIN_MILLIS = 100;

    @Option(
            names = "--hash",
            paramLabel = "HASH",
            defaultValue = "${env:KARTOTEK_HASH}",
            description = "A head hash from an earlier check, which must still be in the chain (KARTOTEK_HASH).")
    private @Nullable String keptHash;

    @Override
    public Integer call() throws CannotStart, IOException, InterruptedException, ReflectiveOperationException {
        // A server makes this folder when it starts, and any other command removes it.
        Path requests = data().resolve("runtime").resolve("verify");
        boolean isServed = !ServerProcess.isThisOne() && Files.isWritable(requests) && DataFolder.hasServer(data());
        return isServed ? askServer(requests) : super.call();
    }

    @Override
    boolean run(DataFolder folder) throws CannotStart, IOException, ReflectiveOperationException {
        return runOffline(folder, "verify", keptHash);
    }

    /** Hands the check to the server that has the folder locked. They speak through files, so no port is opened for it. */
    private int askServer(Path requests) throws CannotStart, IOException, InterruptedException {
        String id = UUID.randomUUID().toString();
        Path request = requests.resolve(id + ".request");
        Path answer = requests.resolve(id + ".answer");
        Path unfinished = Files.writeString(requests.resolve(id + ".new"), keptHash == null ? "" : keptHash);
        // The server may run as another user. The data folder keeps everyone else out.
        unfinished.toFile().setReadable(true, false);
        request.toFile().deleteOnExit();
        Files.move(unfinished, request, StandardCopyOption.ATOMIC_MOVE);
        while (Files.exists(request) && DataFolder.hasServer(data())) {
            Thread.sleep(LOOK_AGAIN_MILLIS);
        }
        if (!Files.exists(answer)) {
            throw new CannotStart("The server on " + data().toAbsolutePath()
                    + " stopped or failed before it had verified. See its log.");
        }
        List<String> lines = Files.readAllLines(answer);
        Files.delete(answer);
        lines.subList(1, lines.size()).forEach(System.out::println);
        return Integer.parseInt(lines.get(0));
    }
}
