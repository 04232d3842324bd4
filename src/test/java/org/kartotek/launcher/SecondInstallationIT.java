package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.common.Limits;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

/** What needs an installation of its own: one that starts empty, has a small heap, and can be killed. */
@Slow
@ExtendWith(Portal.class)
@Timeout(value = 8, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SecondInstallationIT {
    private static final Map<String, String> ENVIRONMENT =
            Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD, "JAVA_TOOL_OPTIONS", "-Xmx320m");
    private static final List<String> MADE_ANEW = List.of("id", "case", "createdAt");

    @TempDir
    static Path folder;

    private static Jar jar;
    private static Client admin;

    @BeforeAll
    static void start() throws IOException {
        jar = Jar.serve(folder, ENVIRONMENT);
        admin = new Client(jar.address()).signIn("admin", Town.PASSWORD);
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @ParameterizedTest
    @CsvSource({"1, csv", "2, xlsx", "3, csv_semicolon", "4, xlsx"})
    void exportsImportWithTheSameValues(long seed, String format) {
        Town town = new Town();
        Client ida = town.withRole("ida", "administrator");
        Client anna = town.as("anna");
        AwkwardData.addTo(town, new Random(seed));
        Client there = admin.in(town.own("~"));

        for (String list : List.of("units", "users", "teams", "groups", "cases", "records")) {
            Answer file = (list.matches("cases|records") ? anna : ida)
                    .get("/" + list + "?format=" + format)
                    .is(200);
            assertThat(there.send(
                                    "POST",
                                    "/imports/" + list + "?authority=town~",
                                    null,
                                    file.response().body())
                            .is(200)
                            .json()
                            .get("warnings"))
                    .isEmpty();
        }

        List.of("anna~", "ida~")
                .forEach(user -> there.patch(
                                "/users/" + user, Map.of("password", Town.PASSWORD, "mustChangePassword", false))
                        .is(200));
        for (String list : List.of("/units", "/users", "/teams", "/groups", "/cases", "/records")) {
            String reader = list.matches("/cases|/records") ? "anna" : "ida";
            assertThat(values(there.signIn(reader + "~", Town.PASSWORD), list))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(values(town.as(reader), list));
        }
    }

    @Test
    void whatIsPastALimitIsRefusedUnderASmallHeap() throws IOException {
        admin.put("/units/small", "{name: 'Small'}").is(201);
        String records = "records?authority=small&default.unit=small";

        assertThat(admin.importFile(records, "title\n" + "x\n".repeat(Limits.IMPORT_ROWS + 100))
                        .refused(413, "too_large")
                        .text("detail"))
                .contains("500,000 rows");
        assertThat(admin.importFile(records, "title,text\n" + ("x," + "y".repeat(400) + "\n").repeat(150_000))
                        .is(413)
                        .text("detail"))
                .contains("-Xmx");
        assertThat(admin.importFile(records, "title\n\"" + "x".repeat(60 << 20))
                        .is(413)
                        .text("detail"))
                .contains("line 2");
        assertThat(admin.send("POST", "/imports/" + records, null, zeros(Limits.DOCUMENT_BYTES + 1))
                        .is(413)
                        .text("detail"))
                .contains("“zeros”", "1,024 MiB");
        admin.importFile(records, "title\nStill here").is(200);
    }

    @Test
    void aKilledImportLeavesNothing() throws Exception {
        admin.put("/units/killed", "{name: 'Killed'}").is(201);
        String options = "records?authority=killed&default.unit=killed";
        String file = "title\n" + "Row\n".repeat(60_000);
        long before = databaseBytes();
        CompletableFuture<Answer> running = CompletableFuture.supplyAsync(() -> admin.importFile(options, file));

        await().atMost(Duration.ofMinutes(1)).until(() -> databaseBytes() > before + 4 * Limits.MEBIBYTE);
        jar.kill();
        assertThatThrownBy(running::join).hasRootCauseInstanceOf(IOException.class);
        start();

        assertThat(admin.importFile(options + "&dryRun=true", file).text("created"))
                .isEqualTo("60000");
    }

    private static long databaseBytes() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().contains("seg0"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static byte[] zeros(long size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("journal.csv"));
            zip.write("title,files\nOne,zeros".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("zeros"));
            byte[] block = new byte[1 << 20];
            for (long written = 0; written < size; written += block.length) {
                zip.write(block);
            }
        }
        return out.toByteArray();
    }

    private static List<Map<String, String>> values(Client reader, String list) {
        List<Map<String, String>> rows = reader.get(list + "?format=csv").csv();
        rows.forEach(row -> row.keySet()
                .removeIf(
                        column -> MADE_ANEW.contains(column) || (list.equals("/records") && column.equals("number"))));
        return rows;
    }
}
