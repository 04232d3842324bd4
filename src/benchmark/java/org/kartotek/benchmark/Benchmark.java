package org.kartotek.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Takes a folder to work in, and "all" or stages with commas between them. Each stage runs in a process of its own. */
public final class Benchmark {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String STAGE = "kartotek.stage";

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path work = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
        if (Boolean.getBoolean(STAGE)) {
            // Oak leaves threads behind that would keep the process alive.
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                failure.printStackTrace();
                System.exit(1);
            });
            new Stages(work, new Results(work.resolve("results.tsv"))).run(arguments[1]);
            System.exit(0);
        }
        Server.addProbe(work);
        // Oak has an old Lucene inside its own jar. The product's is needed only in the server.
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).getFileName().toString().startsWith("lucene-"))
                .collect(Collectors.joining(File.pathSeparator));
        for (String stage : arguments[1].equals("all") ? Stages.ALL : List.of(arguments[1].split(","))) {
            System.out.println("== " + stage + ", at "
                    + LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS));
            Process process = new ProcessBuilder(
                            JAVA,
                            stage.equals("oak") ? "-Xmx16g" : "-Xmx2g",
                            "--enable-native-access=ALL-UNNAMED",
                            "-D" + STAGE + "=true",
                            "-cp",
                            stage.equals("mappers") ? eclipseLink(work) + File.pathSeparator + classPath : classPath,
                            Benchmark.class.getName(),
                            work.toString(),
                            stage)
                    .inheritIO()
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("The stage '" + stage + "' failed.");
            }
        }
    }

    /** Copies EclipseLink out of Payara, so that it is the product's own version, and returns its class path. */
    private static String eclipseLink(Path work) throws IOException {
        Path folder = Files.createDirectories(work.resolve("eclipselink"));
        try (FileSystem product = FileSystems.newFileSystem(work.resolve("kartotek.jar"));
                DirectoryStream<Path> jars = Files.newDirectoryStream(
                        product.getPath("MICRO-INF/runtime"),
                        "{*.persistence.asm,*.persistence.core,*.persistence.jpa,*.jpa.jpql,asm*}.jar")) {
            for (Path jar : jars) {
                Files.copy(jar, folder.resolve(jar.getFileName().toString()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return folder + File.separator + "*";
    }
}
