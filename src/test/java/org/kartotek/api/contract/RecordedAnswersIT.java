package org.kartotek.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Provider;
import org.kartotek.support.Town;

/**
 * Holds the routes to the answers in {@code contract/answers.txt} and to the OpenAPI document. Each run writes {@code target/answers.txt}, and
 * copying that over the first records an intended change.
 */
@OwnServers
class RecordedAnswersIT {
    private static final Path FOLDER = Path.of("src/test/resources/contract");

    @Test
    void everyOperationAnswersAsRecorded(@TempDir Path folder) throws IOException {
        try (Jar server = Jar.serve(
                folder,
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-Dkartotek.test.hashKibibytes=64 -Duser.timezone=UTC",
                        "KARTOTEK_ADMIN_PASSWORD",
                        Town.PASSWORD,
                        "KARTOTEK_PUBLIC_URL",
                        "https://kartotek.example.org",
                        "KARTOTEK_SMTP_URL",
                        "smtp://127.0.0.1:1",
                        "KARTOTEK_MAIL_FROM",
                        "post@example.org",
                        "KARTOTEK_OIDC_ISSUER",
                        Provider.issuer(),
                        "KARTOTEK_OIDC_CLIENT_ID",
                        "kartotek",
                        "KARTOTEK_OIDC_CLIENT_SECRET",
                        "client-secret"))) {
            Client visitor = new Client(server.address());
            ApiDocument document = new ApiDocument(visitor.get("/openapi").json());
            DocumentCheck check = new DocumentCheck(document);
            List<String> answers =
                    new Script(visitor, document, check).run(Files.readAllLines(FOLDER.resolve("requests.txt")));
            Files.write(Path.of("target/answers.txt"), answers);

            String differences = differences(Files.readAllLines(FOLDER.resolve("answers.txt")), answers);
            assertThat(differences)
                    .withFailMessage("Answers differ (- recorded, + now):%n%s", differences)
                    .isEmpty();
            assertThat(check.violations())
                    .as("answers that the OpenAPI document does not allow")
                    .isEmpty();
            assertThat(check.neverSucceeded())
                    .as("operations that need a request in requests.txt")
                    .isEmpty();
        }
    }

    private static String differences(List<String> recordedLines, List<String> presentLines) {
        Map<String, List<String>> recorded = byRequest(recordedLines);
        Map<String, List<String>> present = byRequest(presentLines);
        Set<String> requests = new LinkedHashSet<>(recorded.keySet());
        requests.addAll(present.keySet());
        StringBuilder report = new StringBuilder();
        for (String request : requests) {
            List<String> before = recorded.getOrDefault(request, List.of());
            List<String> after = present.getOrDefault(request, List.of());
            if (!before.equals(after)) {
                report.append(request).append('\n');
                before.stream().filter(line -> !after.contains(line)).forEach(line -> report.append("-" + line + "\n"));
                after.stream().filter(line -> !before.contains(line)).forEach(line -> report.append("+" + line + "\n"));
            }
        }
        return report.toString();
    }

    /** A request stands at the margin, and its answers are indented. */
    private static Map<String, List<String>> byRequest(List<String> lines) {
        Map<String, List<String>> blocks = new LinkedHashMap<>();
        List<String> block = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(" ")) {
                block.add(line);
            } else if (!line.startsWith("#")) {
                block = new ArrayList<>();
                String request = line;
                while (blocks.putIfAbsent(request, block) != null) {
                    request += " (again)";
                }
            }
        }
        return blocks;
    }
}
