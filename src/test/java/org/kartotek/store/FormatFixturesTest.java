package org.kartotek.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatFixturesTest {
    @Test
    void theLatestMigrationHasItsFixtures() throws IOException {
        int latest;
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
            latest = migrations
                    .mapToInt(file ->
                            Integer.parseInt(file.getFileName().toString().replaceAll("^V|__.*", "")))
                    .max()
                    .orElseThrow();
        }
        Path folder = Path.of("src/test/resources/formats/" + latest);

        assertThat(folder.resolve("data.zip"))
                .as("see Stored formats in docs/testing.md")
                .isRegularFile();
        assertThat(folder.resolve("backup.zip")).isRegularFile();
    }
}
