package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Archives;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Scans;
import org.kartotek.support.Town;

/** Needs a server of its own, which first lacks Tesseract. */
@OwnServers
@ExtendWith(Scans.class)
class ScansIT {
    @TempDir
    Path folder;

    @Test
    void scansAreMarkedWithoutTesseractAndCaughtUpWithIt() throws Exception {
        Map<String, byte[]> files = Map.of(
                "a.png", Scans.upsideDown(), "a.pdf", Scans.pdf(), "a.zip", Archives.zip("b.png", Scans.image()));
        try (Jar server = Jar.serve(
                folder,
                Map.of(
                        "KARTOTEK_ADMIN_PASSWORD",
                        Town.PASSWORD,
                        "KARTOTEK_TESSERACT",
                        folder.resolve("absent").toString(),
                        "KARTOTEK_OCR_LANGUAGES",
                        "dan+deu"))) {
            Client anna = SmallTown.setUp(new Client(server.address()));
            new TreeMap<>(files)
                    .forEach((name, content) -> anna.sendFile(
                                    anna.record("{title: 'Letter'}") + "/documents", name, content)
                            .is(201));

            await().atMost(Duration.ofMinutes(2))
                    .until(
                            () -> states(anna),
                            List.of("read not_installed", "unreadable not_installed", "read not_installed")::equals);
            assertThat(anna.get("/records?q=covering").total()).isOne();
            assertThat(anna.signIn("admin", Town.PASSWORD)
                            .get("/scans")
                            .json()
                            .get("toInstall")
                            .toString())
                    .isEqualTo("[\"tesseract-ocr\",\"tesseract-ocr-dan\",\"tesseract-ocr-deu\"]");
            anna.get("/scans").refused(403, "role_required");
        }
        try (Jar server = Jar.serve(folder, Map.of())) {
            Client anna = new Client(server.address()).signIn("anna", Town.PASSWORD);

            await().atMost(Duration.ofMinutes(4))
                    .until(() -> states(anna), Collections.nCopies(3, "read read")::equals);
            assertThat(anna.get("/records?sort=number&q=b%C3%A5debro+f%C3%A6rgelejet").items().stream()
                            .map(hit -> hit.get("foundIn"))
                            .map(place -> place.get("name").asText() + " "
                                    + place.get("inside").asText() + " " + place.get("page")))
                    .containsExactly("a.pdf null 2", "a.png null null", "a.zip b.png null");
            assertThat(anna.get("/records?q=covering").total()).isOne();
        }
    }

    private static List<String> states(Client anna) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(id -> anna.get("/records/" + id + "/documents")
                        .rows("textState", "scans")
                        .getFirst())
                .toList();
    }
}
