package org.kartotek.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a command again from the unpacked {@link Program}, in a second process with the {@link JavaOptions} that suit it.
 * The launcher passes on a stop and the exit status, and the second process does not outlive it.
 */
final class ServerProcess {
    private static final String UNPACKED = "kartotek.unpacked";
    private static final String HAS_LAUNCHER = "kartotek.hasLauncher";
    private static final int KILLED = 137;

    private ServerProcess() {}

    /** Whether this code runs from the unpacked program, and so is to do the command's work. */
    static boolean isThisOne() {
        return Boolean.getBoolean(UNPACKED);
    }

    /** Returns the command's exit status. */
    static int run(Path data, List<String> arguments, boolean withClassCache)
            throws CannotStart, IOException, InterruptedException, ReflectiveOperationException {
        JavaHome java = JavaHome.find();
        JavaOptions options = JavaOptions.ofThisProcess();
        try (DataFolder folder = DataFolder.claim(data, DataFolder.Holder.LAUNCHER)) {
            folder.emptyRuntimeFolder();
            Program program = Program.in(folder);
            program.unpackUnlessCurrent(Path.of(System.getProperty("java.class.path")));
            if (options.areTiedToThisProcess() && java.equals(JavaHome.running())) {
                return runHere(program, arguments);
            }
            JavaOptions completed = options.completedFor(java.version().feature());
            List<String> chosen = new ArrayList<>(
                    withClassCache ? new ClassCache(folder, java, completed).serverOptions() : List.of());
            chosen.addAll(completed.given());
            chosen.addAll(List.of("-D" + UNPACKED + "=true", "-D" + HAS_LAUNCHER + "=true"));
            List<String> command = new ArrayList<>(List.of(java.command(), "@" + optionsFile(folder, chosen)));
            command.addAll(List.of("-jar", program.serverJar().toString()));
            command.addAll(arguments);
            Process server = start(command);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                // Process.destroy would also close the pipe, which the server takes for a kill.
                server.toHandle().destroy();
                server.onExit().join();
            }));
            return server.waitFor();
        }
    }

    /** Ends this process at once when its launcher is killed, which closes the pipe between them. */
    static void endWithLauncher() {
        if (Boolean.getBoolean(HAS_LAUNCHER)) {
            Thread watcher = new Thread(ServerProcess::haltAtEndOfInput, "launcher watcher");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static Process start(List<String> command) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command).inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE);
        // The options in these variables are among the operator's already.
        process.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return process.start();
    }

    /** An option may hold a password, and any user can read a command line. Only its owner can read a temporary file. */
    private static Path optionsFile(DataFolder folder, List<String> options) throws IOException {
        return Files.write(
                Files.createTempFile(folder.runtime(), "java", ".options"),
                options.stream().map(ServerProcess::quoted).toList(),
                Charset.forName(System.getProperty("native.encoding")));
    }

    private static String quoted(String option) {
        return '"' + option.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static void haltAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException brokenPipe) {
            throw new UncheckedIOException(brokenPipe);
        } finally {
            Runtime.getRuntime().halt(KILLED);
        }
    }

    private static int runHere(Program program, List<String> arguments)
            throws IOException, ReflectiveOperationException {
        System.setProperty(UNPACKED, "true");
        // It stays open, since Payara still loads classes while it stops.
        ClassLoader unpacked = new URLClassLoader(
                new URL[] {program.serverJar().toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(unpacked);
        return (Integer) unpacked.loadClass(Main.class.getName())
                .getMethod("run", String[].class)
                .invoke(null, (Object) arguments.toArray(String[]::new));
    }
}
