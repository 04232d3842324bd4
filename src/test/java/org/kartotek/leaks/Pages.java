package org.kartotek.leaks;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.servlet.annotation.WebServlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The addresses of every page and servlet. One that has no entry in leaks.yaml fails. */
final class Pages {
    private Pages() {}

    static List<String> all() throws IOException {
        Stream<String> servlets = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kartotek").stream()
                        .filter(type -> type.isAnnotatedWith(WebServlet.class))
                        .flatMap(type -> Arrays.stream(
                                type.getAnnotationOfType(WebServlet.class).value()));
        try (Stream<Path> files = Files.walk(Path.of("webapp"))) {
            Stream<String> pages = files.map(file -> file.toString().replace('\\', '/'))
                    .filter(file -> file.endsWith(".xhtml") && !file.contains("WEB-INF"))
                    .map(file -> file.replaceAll("^webapp|\\.xhtml$", ""));
            return Stream.concat(pages, servlets)
                    .sorted()
                    .flatMap(path -> Routes.samples("pages", path).stream()
                            .map(rest -> (path.isEmpty() ? "/" : path.replace("*", "")) + rest))
                    .toList();
        }
    }
}
