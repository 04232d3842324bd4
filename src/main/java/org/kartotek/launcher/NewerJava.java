package org.kartotek.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a Java that is new enough for Payara when the default one is not, and runs the jar on it. */
final class NewerJava {
    private static final int NEEDED = 21;
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"([0-9]+)");

    private NewerJava() {}

    static boolean isCurrentJavaNewEnough() {
        return Runtime.version().feature() >= NEEDED;
    }

    static int relaunch(List<String> arguments) throws CannotStart, IOException, InterruptedException {
        Path home = homes().stream()
                .filter(NewerJava::isNewEnough)
                .findFirst()
                .orElseThrow(() -> new CannotStart("Java " + NEEDED + " or newer is needed, and this is "
                        + Runtime.version().feature() + ". Install a newer JDK, or point JAVA_HOME at one."));
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-D" + Serve.STOP_WITH_PARENT + "=true", "-jar", System.getProperty("java.class.path")));
        command.addAll(arguments);
        Process server = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.destroy();
            server.onExit().join();
        }));
        return server.waitFor();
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

    private static boolean isNewEnough(Path home) {
        try {
            Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
            return version.find() && Integer.parseInt(version.group(1)) >= NEEDED;
        } catch (IOException notAJavaHome) {
            return false;
        }
    }
}
