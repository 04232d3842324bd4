package org.kartotek.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.store.InstallationSettings;
import org.kartotek.workers.Programs;

/**
 * The LibreOffice of this node.
 *
 * @param bubblewrap the program that keeps it from the network and the portal's files, if that is installed and works
 */
public record LibreOffice(Path program, @Nullable Path bubblewrap) {

    /** All that LibreOffice sees in its sandbox, apart from itself and the file. */
    private static final List<String> SYSTEM = List.of(
            "/usr",
            "/bin",
            "/lib",
            "/lib64",
            "/etc/alternatives",
            "/etc/fonts",
            "/etc/ld.so.cache",
            "/etc/libreoffice",
            "/etc/localtime",
            "/etc/passwd",
            "/var/cache/fontconfig",
            "/var/lib/libreoffice",
            "/var/spool/libreoffice");

    private static final long MEMORY_BYTES = 2_048 * Limits.MEBIBYTE;
    private static final long OUTPUT_BYTES = 512 * Limits.MEBIBYTE;
    private static final Map<Path, Boolean> SANDBOX_WORKS = new ConcurrentHashMap<>();

    /** It is looked for each time, so that installing it needs no restart. */
    public static Optional<LibreOffice> find() {
        Optional<Path> program = InstallationSettings.variable("KARTOTEK_LIBREOFFICE")
                .map(Path::of)
                .or(() -> Programs.onPath("soffice"));
        Path sandbox = Programs.onPath("bwrap")
                .filter(found -> SANDBOX_WORKS.computeIfAbsent(found, LibreOffice::works))
                .orElse(null);
        return program.filter(Files::isExecutable).map(found -> new LibreOffice(found, sandbox));
    }

    /** The command, without LibreOffice's own arguments. It can write only in the folder. */
    List<String> command(Path folder) throws IOException {
        List<String> command = new ArrayList<>();
        Programs.onPath("prlimit")
                .ifPresent(limit -> command.addAll(
                        List.of(limit.toString(), "--data=" + MEMORY_BYTES, "--fsize=" + OUTPUT_BYTES, "--core=0")));
        if (bubblewrap == null) {
            command.add(program.toString());
            return command;
        }
        Path real = program.toRealPath();
        String own = Objects.requireNonNull(real.getParent()).toString();
        String home = own.endsWith("/program") ? own.substring(0, own.lastIndexOf('/')) : real.toString();
        command.addAll(sandbox(bubblewrap));
        command.addAll(List.of(
                "--ro-bind",
                home,
                home,
                "--tmpfs",
                InstallationSettings.dataFolder().toString()));
        command.addAll(List.of("--bind", folder.toString(), folder.toString(), real.toString()));
        return command;
    }

    private static List<String> sandbox(Path bubblewrap) {
        List<String> command =
                new ArrayList<>(List.of(bubblewrap.toString(), "--unshare-all", "--die-with-parent", "--new-session"));
        SYSTEM.forEach(path -> command.addAll(List.of("--ro-bind-try", path, path)));
        command.addAll(List.of("--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp"));
        return command;
    }

    /** A container usually forbids the namespaces that it needs. */
    private static boolean works(Path bubblewrap) {
        List<String> trial = sandbox(bubblewrap);
        trial.add("true");
        try {
            Process process = new ProcessBuilder(trial)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException doesNotStart) {
            return false;
        }
    }
}
