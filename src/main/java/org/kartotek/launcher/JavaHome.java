package org.kartotek.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Java that is new enough for Payara: the running one if it is, or else another that is installed. */
record JavaHome(Path path, Runtime.Version version) {
    private static final int NEEDED = 21;
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"([1-9][0-9]*(\\.[0-9]+)*?)(\\.0)*[^.0-9]");

    static JavaHome find() throws CannotStart, IOException {
        JavaHome running = running();
        if (running.version.feature() >= NEEDED) {
            return running;
        }
        return homes().stream()
                .flatMap(home -> read(home).stream())
                .filter(home -> home.version.feature() >= NEEDED)
                .findFirst()
                .orElseThrow(() -> new CannotStart("Java " + NEEDED + " or newer is needed, and this is "
                        + running.version.feature() + ". Install a newer JDK, or point JAVA_HOME at one."));
    }

    static JavaHome running() {
        return new JavaHome(Path.of(System.getProperty("java.home")), Runtime.version());
    }

    String command() {
        return path.resolve("bin/java").toString();
    }

    private static List<Path> homes() throws IOException {
        List<Path> homes = new ArrayList<>();
        Optional.ofNullable(System.getenv("JAVA_HOME")).map(Path::of).ifPresent(homes::add);
        String user = System.getProperty("user.home");
        for (String parent : List.of(
                "/usr/lib/jvm",
                "/opt/java",
                "/Library/Java/JavaVirtualMachines",
                user + "/.sdkman/candidates/java",
                user + "/.jdks",
                "C:/Program Files/Java",
                "C:/Program Files/Eclipse Adoptium")) {
            if (Files.isDirectory(Path.of(parent))) {
                try (Stream<Path> installed = Files.list(Path.of(parent))) {
                    installed
                            .sorted()
                            .forEach(folder -> homes.addAll(List.of(folder, folder.resolve("Contents/Home"))));
                }
            }
        }
        return homes;
    }

    private static Optional<JavaHome> read(Path home) {
        try {
            Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
            return version.find()
                    ? Optional.of(new JavaHome(home, Runtime.Version.parse(version.group(1))))
                    : Optional.empty();
        } catch (IOException notAJavaHome) {
            return Optional.empty();
        }
    }
}
