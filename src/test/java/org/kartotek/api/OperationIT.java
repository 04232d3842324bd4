package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** What operators rely on: tokens, headers, metrics and backups. */
@OnBothDatabases
class OperationIT {
    private final Town town = new Town();
    private final Client nobody = new Client(Portal.address(), town.own("~"), Map.of());

    @Test
    void aTokenIsListedWithoutItsSecretExpiresAndCanBeRevoked() {
        Answer made = nobody.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD, "name", "Scanner"))
                .is(201);
        Client scanner = nobody.with("Authorization", "Bearer " + made.text("token"));

        assertThat(Duration.between(Instant.parse(made.text("createdAt")), Instant.parse(made.text("expiresAt"))))
                .isEqualTo(Duration.ofDays(90));
        assertThat(scanner.get("/users/anna~/tokens").body())
                .contains("Scanner")
                .doesNotContain(made.text("token"));
        town.as("bo").get("/users/anna~/tokens").is(403);
        town.as("bo").delete("/users/bo~/tokens/" + made.id()).is(404);
        town.as("anna").delete("/users/anna~/tokens/" + made.id()).is(204);
        scanner.get("/records").is(401);
        town.admin().delete("/users/anna~/tokens").is(204);
        town.as("anna").get("/records").is(401);
        nobody.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD, "until", "2999-01-01"))
                .refused(422, "invalid_value");
    }

    @Test
    void behindAProxyWithTlsTheCookieIsSecure() {
        Answer page = nobody.with("X-Forwarded-Proto", "https").page("/sign-in").is(200);

        assertThat(page.header("Set-Cookie")).contains("Secure", "HttpOnly", "SameSite=Lax");
        assertThat(page.header("Strict-Transport-Security")).startsWith("max-age=");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
        assertThat(page.header("X-Request-Id"))
                .hasSize(16)
                .isNotEqualTo(nobody.page("/sign-in").header("X-Request-Id"));
        assertThat(nobody.page("/sign-in").header("Set-Cookie")).doesNotContain("Secure");
    }

    @Test
    void anAnswerToSomeoneUnknownHasTheProtectiveHeadersToo() {
        for (Answer refused : List.of(
                nobody.get("/records").is(401), nobody.page("/records/list").is(303))) {
            assertThat(refused.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(refused.header("Cache-Control")).isEqualTo("no-store");
            assertThat(refused.header("X-Request-Id")).hasSize(16);
        }
    }

    @Test
    void metricsNeedTheirOwnTokenAndNameNobody() {
        town.as("anna").record("{title: 'Plan'}");
        town.admin().page("/metrics").is(401);

        assertThat(nobody.with("Authorization", "Bearer metrics-token")
                        .page("/metrics")
                        .is(200)
                        .body())
                .contains(
                        "kartotek_request_duration_seconds_count{status=\"2xx\",surface=\"api\"}",
                        "jvm_memory_used_bytes",
                        "kartotek_jobs_running",
                        "kartotek_disk_free_bytes")
                .doesNotContain("anna", "~");
    }

    @Test
    void aBackupTakenDuringWritesRestoresWhole(@TempDir Path folder) throws Exception {
        town.withRole("ida", "administrator").post("/backups", null).refused(403, "role_required");
        Client anna = town.as("anna");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> writes = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                anna.upload(anna.record("{title: 'Busy', text: ''}"), "a.txt", "At " + System.nanoTime())
                        .is(201);
            }
        });
        String kept = town.admin().get("/audit/chain").text("headHash");

        Path abandoned =
                Files.createDirectories(Portal.data().resolve("backups")).resolve(".kartotek1.unfinished");
        Files.setLastModifiedTime(Files.createFile(abandoned), FileTime.fromMillis(0));
        String name = town.admin().post("/backups", null).is(201).text("name");
        done.set(true);
        writes.join();

        assertThat(town.admin().get("/backups").each("name")).startsWith(name);
        assertThat(abandoned).doesNotExist();
        assertThat(town.admin().get("/jobs").rows("kind", "status")).startsWith("backup done");
        assertThat(new Jar(
                                folder,
                                Map.of(),
                                "restore",
                                Portal.data().resolve("backups").resolve(name).toString())
                        .ends(0))
                .singleElement()
                .asString()
                .startsWith("Restored");
        assertThat(new Jar(folder, Map.of(), "verify", "--hash", kept).ends(0)).contains("Documents: intact.");
    }
}
