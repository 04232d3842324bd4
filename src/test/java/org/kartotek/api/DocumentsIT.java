package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class DocumentsIT {
    private static final String MAIL = """
            From: =?UTF-8?Q?S=C3=B8ren?= <soren@example.org>
            To: town@example.org
            Date: Sun, 31 Mar 2024 12:00:00 +0000
            Subject: =?UTF-8?Q?Bl=C3=A5_havn?=
            MIME-Version: 1.0
            Content-Type: multipart/mixed; boundary=b

            --b
            Content-Type: text/html; charset=UTF-8

            <p>Dear town, about the slipway</p><script>run()</script>
            --b
            Content-Type: application/octet-stream
            Content-Disposition: attachment; filename*=UTF-8''gr%C3%B8n.txt
            Content-Transfer-Encoding: base64

            YWJj
            --b--
            """;

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String record = anna.record("{title: 'Files', level: 'unit'}");

    @Test
    void versionsAreKeptAndRestoredAndACheckOutHoldsOthersOff() {
        Client bo = town.as("bo");
        String document = "/documents/" + anna.upload(record, "a.txt", "one").id();
        anna.put(document + "/checkout", null).is(200);

        bo.sendFile(document + "/versions", "b.txt", bytes("two")).refused(409, "checked_out");
        bo.delete(document).is(409);
        bo.put(document + "/checkout", null).is(409);
        bo.put(document + "/checkout?takeOver=true", null).is(200);
        anna.sendFile(document + "/versions", "a.txt", bytes("late")).is(409);
        assertThat(bo.sendFile(document + "/versions", "b.txt", bytes("two"))
                        .is(201)
                        .text("checkedOutBy"))
                .isNull();
        anna.with("If-Match", "1")
                .sendFile(document + "/versions", "a.txt", bytes("stale"))
                .is(412);
        anna.post(document + "/versions/1/restore", null).is(201);

        assertThat(anna.get(document + "/versions").rows("version", "name", "by"))
                .containsExactly("3 a.txt anna~", "2 b.txt bo~", "1 a.txt anna~");
        assertThat(anna.get(document + "/content").body()).isEqualTo("one");
        assertThat(anna.get(document + "/content?version=2").body()).isEqualTo("two");
        assertThat(anna.get("/inbox").each("kind")).containsExactly("taken_over");
    }

    @Test
    void onlyPdfsAndPlainImagesAreShownWhateverTheirNames() {
        Map.of(
                        "%PDF-1.7",
                        "application/pdf",
                        "GIF89a",
                        "image/gif",
                        "<svg onload='run()'/>",
                        "application/octet-stream",
                        "<html><script>run()</script>",
                        "application/octet-stream")
                .forEach((content, type) -> {
                    Answer shown = anna.get("/documents/"
                            + anna.upload(record, "picture.png", content).id() + "/content?inline=true");
                    assertThat(shown.header("Content-Type")).isEqualTo(type);
                    assertThat(shown.header("Content-Disposition"))
                            .startsWith(type.endsWith("stream") ? "attachment" : "inline");
                    assertThat(shown.header("Content-Security-Policy")).startsWith("default-src 'none'");
                });
    }

    @Test
    void aRangeIsSentAndAVersionThatTheCallerHasIsNot() {
        String content =
                "/documents/" + anna.upload(record, "a.txt", "0123456789").id() + "/content";
        String tag = anna.get(content).header("ETag");

        Map.of("bytes=2-4", "234", "bytes=7-", "789", "bytes=-2", "89", "bytes=8-99", "89")
                .forEach((range, part) -> assertThat(
                                anna.with("Range", range).get(content).is(206).body())
                        .isEqualTo(part));
        assertThat(anna.with("Range", "bytes=2-4").get(content).header("Content-Range"))
                .isEqualTo("bytes 2-4/10");
        assertThat(anna.with("Range", "bytes=10-")
                        .get(content)
                        .refused(416, "range_not_satisfiable")
                        .header("Content-Range"))
                .isEqualTo("bytes */10");
        List.of("bytes=4-2", "bytes=-", "bytes=0-1,3-4", "lines=1-2")
                .forEach(range -> assertThat(
                                anna.with("Range", range).get(content).is(200).body())
                        .hasSize(10));
        anna.with("Range", "bytes=2-4").with("If-Range", "\"0\"").get(content).is(200);
        anna.with("If-None-Match", "\"0\", W/" + tag).get(content).is(304);
        town.as("dina").with("If-None-Match", tag).get(content).is(404);
        anna.sendFile(content.replace("content", "versions"), "a.txt", bytes("new"))
                .is(201);
        assertThat(anna.with("If-None-Match", tag).get(content).is(200).body()).isEqualTo("new");
    }

    @Test
    void anEmailBecomesARecordAtThePersonalLevel() {
        anna.patch("/users/anna~/settings", "{emailLevel: 'all'}").is(200);

        Answer made =
                anna.sendFile("/records/from-email", "mail.eml", bytes(MAIL)).is(201);

        assertThat(Stream.of("title", "type", "date", "level").map(made::text))
                .containsExactly("Blå havn", "inbound", "2024-03-31", "all");
        assertThat(made.text("text")).contains("Søren", "Dear town").doesNotContain("run()");
        assertThat(anna.get("/records/" + made.id() + "/documents").rows("name", "size"))
                .contains("grøn.txt 3")
                .hasSize(2);
        anna.sendFile("/records/from-email", "photo.eml", bytes("GIF89a")).refused(422, "unreadable_file");
    }

    @Test
    void anEmailsHeadersMayBeRawUtf8OrLatin1() {
        String mail = "From: Søren <s@example.org>\nSubject: Blå havn\n\nHello";

        for (byte[] content :
                List.of(bytes(mail), bytes("\uFEFF" + mail), mail.getBytes(StandardCharsets.ISO_8859_1))) {
            Answer made =
                    anna.sendFile("/records/from-email", "mail.eml", content).is(201);
            assertThat(made.text("title")).isEqualTo("Blå havn");
            assertThat(made.text("text")).contains("Søren");
        }
    }

    @Test
    void theTextInsideFilesIsFoundAndWhatCannotBeReadIsMarked() throws IOException {
        String source = town.as("bo").record("{title: 'Pelican'}");
        Map<String, byte[]> files = Map.of(
                "a.pdf",
                town.as("bo").get(source + "/access?format=pdf").response().body(),
                "a.xlsx",
                town.as("bo").get("/records?q=pelican&format=xlsx").response().body(),
                "a.docx",
                OfficeFiles.word("Pelican"),
                "a.odt",
                OfficeFiles.openDocument("Pelican"),
                "a.eml",
                bytes(MAIL.replace("slipway", "pelican")),
                "a.txt",
                bytes("A PELICAN flew by"),
                "broken.pdf",
                bytes("%PDF-1.7 pelican"));
        Map<String, String> records = new HashMap<>();
        files.forEach((name, content) -> anna.sendFile(
                        records.computeIfAbsent(name, key -> anna.record("{title: '" + name + "'}")) + "/documents",
                        name,
                        content)
                .is(201));

        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> records.values().stream()
                        .noneMatch(route ->
                                anna.get(route + "/documents").each("textState").contains("waiting")));

        assertThat(anna.get("/records?q=pelican").each("title"))
                .containsExactlyInAnyOrder("a.pdf", "a.xlsx", "a.docx", "a.odt", "a.eml", "a.txt");
        assertThat(anna.get(records.get("broken.pdf") + "/documents").each("textState"))
                .containsExactly("unreadable");
        assertThat(town.as("dina").get("/records?q=pelican").total()).isZero();
        anna.delete("/documents/"
                        + anna.get(records.get("a.txt") + "/documents")
                                .each("id")
                                .getFirst())
                .is(204);
        assertThat(anna.get("/records?q=flew").total()).isZero();
    }

    @Test
    void aCompletedRecordsDocumentsAreFrozen() {
        String document = "/documents/" + anna.upload(record, "a.txt", "a").id();
        anna.patch(record, "{status: 'closed'}").is(200);

        Stream.of(
                        anna.patch(record, "{text: 'new'}"),
                        anna.upload(record, "b.txt", "b"),
                        anna.delete(document),
                        anna.sendFile(document + "/versions", "a.txt", bytes("b")),
                        anna.post(document + "/versions/1/restore", null),
                        anna.put(document + "/checkout?takeOver=true", null))
                .forEach(answer -> answer.refused(409, "record_completed"));

        anna.patch(record, "{status: 'open', text: 'new'}").is(200);
    }

    @Test
    void aCasesArchiveHoldsWhatTheUserCanRead() throws IOException {
        String caseId = anna.post("/cases", "{title: 'Case'}").id();
        String open = town.annasRecord("{title: 'Open', text: 'Words', level: 'all', case: '" + caseId + "'}");
        String document =
                anna.upload("/records/" + open, "../../会議.txt", "minutes").id();
        anna.upload(anna.record("{title: 'Marker', case: '" + caseId + "'}"), "Marker.txt", "Marker")
                .is(201);

        Map<String, String> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(town.as("dina")
                .get("/cases/" + caseId + "/archive")
                .is(200)
                .response()
                .body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }

        assertThat(entries)
                .hasSize(3)
                .containsEntry(open + "/record.txt", "Open\n\nWords")
                .containsEntry(open + "/" + document + " .._.._会議.txt", "minutes");
        assertThat(entries.get("index.csv")).hasLineCount(3).doesNotContain("Marker");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
