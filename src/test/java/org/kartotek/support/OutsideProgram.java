package org.kartotek.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.kartotek.workers.Programs;

/** An outside program that tests need. */
public enum OutsideProgram {
    SOFFICE("libreoffice-writer-nogui and libreoffice-calc-nogui"),
    BWRAP("bubblewrap"),
    LITMUS("litmus"),
    CADAVER("cadaver"),
    OATHTOOL("oathtool");

    private final String packages;

    OutsideProgram(String packages) {
        this.packages = packages;
    }

    /** Skips the test loudly if the program is missing. */
    public Path require() {
        Optional<Path> found = Programs.onPath(name().toLowerCase(Locale.ROOT));
        Assumptions.assumeTrue(found.isPresent(), () -> Console.skipping("Install Debian's " + packages + "."));
        return found.orElseThrow();
    }

    /** Runs it in the folder, which is also its home, and returns what it printed. */
    public String run(Path folder, String input, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(require().toString()));
        command.addAll(List.of(arguments));
        Path output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(folder, "input", ".txt"), input)
                        .toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("HOME", folder.toString());
        builder.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readString(output, StandardCharsets.ISO_8859_1);
    }
}
