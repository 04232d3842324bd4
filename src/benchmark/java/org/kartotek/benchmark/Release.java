package org.kartotek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** The jar that Kartotek is compared with. Unless one is given, it is built from the repository's history, once. */
final class Release {
    static final String PROPERTY = "kartotek.releaseJar";

    private static final String COMMIT = "5d5b40b";

    private Release() {}

    static Path jar(Path work) throws IOException, InterruptedException {
        String given = System.getProperty(PROPERTY, "");
        if (!given.isEmpty()) {
            if (!Files.isRegularFile(Path.of(given))) {
                throw new IllegalArgumentException("The release's jar " + given + " does not exist.");
            }
            return Path.of(given).toAbsolutePath();
        }
        Path jar = work.resolve("kartotek-" + COMMIT + ".jar");
        if (!Files.exists(jar)) {
            Path source = work.resolve("release-source");
            FileUtils.deleteDirectory(source.toFile());
            run(Path.of("."), "git", "clone", "--quiet", "--shared", "--no-checkout", ".", source.toString());
            run(source, "git", "checkout", "--quiet", "--detach", COMMIT);
            run(source, "mvn", "--batch-mode", "--quiet", "-DskipTests", "package");
            Files.move(source.resolve("target/kartotek.jar"), jar);
            FileUtils.deleteDirectory(source.toFile());
        }
        return jar;
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException(
                    "The release could not be built, since '%s' failed. Give its jar with -DreleaseJar."
                            .formatted(String.join(" ", command)));
        }
    }
}
