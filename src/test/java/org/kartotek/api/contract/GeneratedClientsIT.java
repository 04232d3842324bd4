package org.kartotek.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Console;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** Lints the document that the server gives, and runs the scripts in {@code contract/clients} with clients generated from it. */
@Slow
@ExtendWith(Portal.class)
class GeneratedClientsIT {
    private static final Path SCRIPTS = Path.of("src/test/resources/contract/clients");
    private static final Path GENERATOR =
            Path.of("target/openapi-generator-cli.jar").toAbsolutePath();
    private static final String WHAT_A_TOUR_PRINTS = """
            created Kaj på havnen involved 2999
            changed quay no deadline
            uploaded quay.txt A quay
            shared write_documents
            imported 4
            page of 5 Four/closed, Kaj på havnen/open
            page of 5 One/closed, Three/closed
            page of 5 Two/closed
            refused 412 stale
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void fetchTheDocument() throws IOException {
        Files.write(
                folder.resolve("openapi.json"),
                new Client(Portal.address()).get("/openapi").is(200).response().body());
        for (String name : List.of("package.json", "tour.ts", "tour.py")) {
            Files.copy(SCRIPTS.resolve(name), folder.resolve(name));
        }
    }

    @Test
    void theDocumentPassesRedoclysRecommendedRulesWithoutAWarning() throws Exception {
        installNodePackages();

        String report =
                run("node_modules/.bin/redocly", "lint", "--extends=recommended", "--format=json", "openapi.json");

        assertThat(Client.JSON.readTree(report).required("problems")).isEmpty();
    }

    @Test
    void aTypeScriptClientWorks() throws Exception {
        installNodePackages();
        generate("typescript-fetch", "typescript-fetch");
        run(
                "node_modules/.bin/tsc",
                "--strict",
                "--target",
                "es2022",
                "--module",
                "commonjs",
                "--outDir",
                "js",
                "tour.ts");

        checkTour("node", "js/tour.js");
    }

    @Test
    void aPythonClientWorks() throws Exception {
        require(
                "Python 3 with pydantic 2, urllib3 and dateutil",
                "python3",
                "-c",
                "import dateutil, urllib3; from pydantic import validate_call");
        generate("python", ".");

        checkTour("python3", "tour.py");
    }

    private static void checkTour(String program, String script) throws Exception {
        Town town = new Town();
        town.withRole("ida", "administrator");

        String printed = run(
                program, script, Portal.address() + "/api/v1", town.own("ida~"), Town.PASSWORD, town.own("user:carl~"));

        assertThat(printed).isEqualTo(WHAT_A_TOUR_PRINTS);
        assertThat(town.as("carl").get("/records?sharedWithMe=true").each("title"))
                .containsExactly("Kaj på havnen");
    }

    private static void installNodePackages() throws Exception {
        require("Node.js 20.19 or newer, with npm", "npm", "--version");
        if (!Files.exists(folder.resolve("node_modules"))) {
            run(
                    "npm",
                    "install",
                    "--no-package-lock",
                    "--ignore-scripts",
                    "--no-audit",
                    "--no-fund",
                    "--no-update-notifier");
        }
    }

    private static void generate(String language, String output) throws Exception {
        if (!Files.exists(GENERATOR)) {
            Assumptions.abort(Console.skipping("the generator of clients is fetched only with -Pslow"));
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(
                java,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                GENERATOR.toString(),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                language,
                "-o",
                output);
    }

    private static void require(String what, String... probe) throws InterruptedException {
        try {
            run(probe);
        } catch (IOException | AssertionError missing) {
            Assumptions.abort(Console.skipping("the generated clients need " + what + " on PATH"));
        }
    }

    /** Returns what the program printed to its standard output, and fails if it does. */
    private static String run(String... command) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment()
                .putAll(Map.of(
                        "REDOCLY_TELEMETRY", "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE", "true", "PYTHONUTF8", "1"));
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        assertThat(process.waitFor())
                .as("%s%n%s%s", List.of(command), Files.readString(output), Files.readString(errors))
                .isZero();
        return Files.readString(output);
    }
}
