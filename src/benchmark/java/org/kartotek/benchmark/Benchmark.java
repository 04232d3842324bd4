package org.kartotek.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.benchmark.report.Report;
import org.kartotek.benchmark.server.Installation;

/**
 * Takes a folder to work in, and words with commas between them: stages, and "quick" or "smoke" for a shorter run. With
 * "all" or no stage it runs those that measure the targets. "report" only writes the latest run's report again.
 */
public final class Benchmark {
    private static final List<String> PLANS = List.of("all", "quick", "smoke");

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path work = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
        Path runs = Files.createDirectories(work.resolve("runs"));
        if (arguments[1].equals("report")) {
            try (Stream<Path> all = Files.list(runs)) {
                Report.write(all.max(Comparator.naturalOrder())
                        .orElseThrow(() -> new IllegalStateException("There is no run in " + runs + ".")));
            }
            return;
        }
        List<String> words = List.of(arguments[1].split(","));
        String plan = words.stream().filter(PLANS::contains).findFirst().orElse("all");
        Set<Stage> stages = EnumSet.noneOf(Stage.class);
        words.stream().filter(word -> !PLANS.contains(word)).map(Stage::named).forEach(stages::add);
        if (stages.isEmpty()) {
            stages.addAll(plan.equals("quick") ? Stage.QUICK : Stage.USUAL);
        }
        String began =
                LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss"));
        Path run = Files.createDirectories(runs.resolve(began + "-" + plan));
        boolean succeeded = true;
        for (List<Stage> group : groups(stages)) {
            succeeded &= runInOwnProcess(work, run, plan, group);
            Report.write(run);
        }
        System.out.println(Files.readString(run.resolve(Report.TABLES)) + "\nThe report is in " + run);
        if (!succeeded) {
            throw new IllegalStateException("A stage failed, and its error is above. The report has the others.");
        }
    }

    private static List<List<Stage>> groups(Set<Stage> stages) {
        return Stream.concat(
                        Stream.of(stages.stream()
                                .filter(Stage.ON_ONE_SERVER::contains)
                                .toList()),
                        stages.stream()
                                .filter(stage -> !Stage.ON_ONE_SERVER.contains(stage))
                                .map(List::of))
                .filter(group -> !group.isEmpty())
                .toList();
    }

    private static boolean runInOwnProcess(Path work, Path run, String plan, List<Stage> group)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Installation.JAVA.toString()));
        command.addAll(group.getFirst().flags());
        command.add("--enable-native-access=ALL-UNNAMED");
        command.add("-D" + Release.PROPERTY + "=" + System.getProperty(Release.PROPERTY, ""));
        command.addAll(List.of("-cp", classPath(work, group.getFirst()), Stages.class.getName()));
        command.addAll(List.of(work.toString(), run.toString(), plan));
        group.forEach(stage -> command.add(stage.key()));
        return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    }

    private static String classPath(Path work, Stage stage) throws IOException {
        // Oak has an old Lucene inside its own jar.
        String leftOut = stage == Stage.OAK ? "lucene-" : "oak-";
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().startsWith(leftOut))
                .collect(Collectors.joining(File.pathSeparator));
        return stage == Stage.MAPPERS ? eclipseLink(work) + File.pathSeparator + classPath : classPath;
    }

    /** Copies EclipseLink out of Payara, so that it is the product's own version, and returns its class path. */
    private static String eclipseLink(Path work) throws IOException {
        Path folder = Files.createDirectories(work.resolve("eclipselink"));
        try (FileSystem product = FileSystems.newFileSystem(Workspace.JAR);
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
