package org.kartotek.benchmark.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kartotek.benchmark.data.StaffRows;

/** A jar and its data. Unless flags are added, it is run as the README says, with none. */
public record Installation(Path jar, Path data, List<String> flags, Map<String, String> variables) {
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    public Installation(Path jar, Path data) {
        this(jar, data, List.of(), Map.of());
    }

    public Installation withFlags(String... jvmFlags) {
        return new Installation(jar, data, List.of(jvmFlags), variables);
    }

    public Installation onPostgres(String url) {
        return new Installation(jar, data, flags, Map.of("KARTOTEK_DB_URL", url));
    }

    public Server serve() throws IOException, InterruptedException {
        return new Server(this);
    }

    /** Runs a command such as "restore" to its end. */
    public void run(String... arguments) throws IOException, InterruptedException {
        if (command(arguments).start().waitFor() != 0) {
            throw new IllegalStateException("'" + arguments[0] + "' failed: " + Files.readString(output()));
        }
    }

    /** Holds what the latest command printed. */
    Path output() {
        return data.resolveSibling(data.getFileName() + ".log");
    }

    ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(JAVA.toString()));
        words.addAll(flags);
        words.addAll(List.of("-jar", jar.toString()));
        words.addAll(List.of(arguments));
        words.addAll(List.of("--data", data.toString()));
        ProcessBuilder command =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output().toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("KARTOTEK_"));
        command.environment().put("KARTOTEK_ADMIN_PASSWORD", StaffRows.PASSWORD);
        command.environment().putAll(variables);
        return command;
    }
}
