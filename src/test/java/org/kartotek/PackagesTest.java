package org.kartotek;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packages to what their {@code package-info} files say. */
class PackagesTest {
    private static final String ROOT = "org.kartotek.";
    private static final int MOST_FILES = 25;

    static Stream<String> packages() {
        return ArchitectureTest.PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .sorted();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(ArchitectureTest.PRODUCT);
        slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(ArchitectureTest.PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageUsesOnlyWhatItSaysItMay(String name) throws IOException {
        Matcher declared = Pattern.compile("May use: ([a-z, ]+)\\.").matcher(description(name));
        assertThat(declared.find())
                .as("\"May use: ...\" in the package-info of %s", name)
                .isTrue();
        List<String> allowed = List.of(declared.group(1).split(", "));

        List<String> undeclared = ArchitectureTest.PRODUCT.getPackage(name).getClasses().stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency ->
                        dependency.getTargetClass().getBaseComponentType().getPackageName())
                .filter(used -> used.startsWith(ROOT))
                .map(PackagesTest::topLevel)
                .filter(used -> !used.equals(topLevel(name)) && !allowed.contains(used))
                .distinct()
                .toList();

        assertThat(undeclared)
                .as("what %s uses, and its package-info does not list", name)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageIsSmallAndSaysWhereToStart(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder(name))) {
            assertThat(files.filter(Files::isRegularFile)).as(name).hasSizeLessThanOrEqualTo(MOST_FILES);
        }
        Matcher start = Pattern.compile("Start at \\{@(?:link|code) ([\\w.]+)").matcher(description(name));
        assertThat(start.find())
                .as("\"Start at {@link ...}\" in the package-info of %s", name)
                .isTrue();
        String type = start.group(1).startsWith(ROOT) ? start.group(1) : name + "." + start.group(1);
        assertThat(ArchitectureTest.PRODUCT.contain(type)).as("%s exists", type).isTrue();
    }

    private static String description(String name) throws IOException {
        return Files.readString(folder(name).resolve("package-info.java")).replaceAll("\\n \\* ?", " ");
    }

    private static Path folder(String name) {
        return Path.of("src/main/java", name.split("\\."));
    }

    private static String topLevel(String name) {
        return name.substring(ROOT.length()).split("\\.")[0];
    }
}
