package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class RecordsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void whatIsSavedComesBackExactly() {
        Map<String, String> fields = Map.of(
                "title",
                "<b>Ærø</b> \"日本\" " + "x".repeat(3000),
                "text",
                " one\n\n<two> & three ",
                "type",
                "inbound",
                "status",
                "closed",
                "date",
                "2024-03-31",
                "deadline",
                "2025-01-01",
                "keywords",
                "a, b");

        Answer record =
                anna.get("/records/" + anna.post("/records", fields).is(201).id());

        fields.forEach((field, value) -> assertThat(record.text(field)).isEqualTo(value));
        assertThat(record.text("responsible")).isEqualTo("user:anna~");
        assertThat(record.text("unit")).isEqualTo("hr~");
    }

    @Test
    void aPatchLeavesOtherFieldsAloneAndNullClearsOne() {
        String record =
                anna.record("{title: 'Kept', text: 'Kept too', deadline: '2030-01-01', restriction: ['unit:hr~']}");

        Answer patched = anna.patch(record, "{deadline: null}").is(200);

        assertThat(patched.text("deadline")).isNull();
        assertThat(patched.body()).contains("\"Kept\"", "Kept too", "unit:hr~");
    }

    @Test
    void theSecondOfTwoEditorsIsTold() {
        String record = anna.record("{title: 'First'}");
        Client editor = anna.with("If-Match", anna.get(record).header("ETag"));

        editor.patch(record, "{text: 'one'}").is(200);
        editor.patch(record, "{text: 'two'}").refused(412, "stale");

        assertThat(anna.get(record).text("text")).isEqualTo("one");
    }

    @Test
    void ofManyEditsAtOnceFromOneVersionOneIsSaved() {
        String record = anna.record("{title: 'First'}");
        Client editor = anna.with("If-Match", anna.get(record).header("ETag"));

        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            List<CompletableFuture<Integer>> edits = IntStream.range(0, 8)
                    .mapToObj(edit -> CompletableFuture.supplyAsync(
                            () -> editor.patch(record, Map.of("text", "edit " + edit))
                                    .status(),
                            threads))
                    .toList();
            assertThat(edits.stream().map(CompletableFuture::join))
                    .containsOnly(200, 412)
                    .containsOnlyOnce(200);
        }
    }

    @Test
    void searchFindsEveryWordWithoutCaseOrAccentsAndTakesAnyInput() {
        String record = anna.record("{title: 'Café på Ærø', text: 'Zürich', keywords: 'harbour'}");
        anna.record("{title: 'Café elsewhere'}");
        anna.upload(record, "budget_2026.xlsx", "x").is(201);

        for (String words : List.of("CAFE+zurich", "%C3%A6r%C3%B8", "harbour", "budget", "%22cafe%22+(zurich*")) {
            assertThat(anna.get("/records?q=" + words).each("title")).as(words).containsExactly("Café på Ærø");
        }
        assertThat(anna.get("/records?q=*:*").total()).isZero();
    }

    @Test
    void filtersAndSortingNarrowAnExactTotal() {
        anna.record("{title: 'b', level: 'all', date: '2024-01-10', status: 'closed'}");
        anna.record("{title: 'a', date: '2024-02-10', deadline: '2024-03-01'}");
        Client carl = town.as("carl");
        carl.share(carl.record("{title: 'c', date: '2024-03-10'}"), "send", "user:anna~");

        Map.of(
                        "sort=title",
                        "abc",
                        "sort=-date",
                        "cab",
                        "level=all",
                        "b",
                        "status=open",
                        "ca",
                        "unit=it~",
                        "c",
                        "responsible=user:carl~",
                        "c",
                        "mine=true",
                        "ab",
                        "sharedWithMe=true",
                        "c",
                        "dateFrom=2024-02-10&dateTo=2024-03-09",
                        "a",
                        "deadlineTo=2024-03-01",
                        "a")
                .forEach((query, titles) -> assertThat(
                                String.join("", anna.get("/records?" + query).each("title")))
                        .as(query)
                        .isEqualTo(titles));
        Answer first = anna.get("/records?limit=2");
        assertThat(first.total()).isEqualTo(3);
        assertThat(anna.get("/records?limit=2&cursor=" + first.text("next")).each("title"))
                .containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Blåbærgrød.txt",
                "Zażółć gęślą.pdf",
                "会議録.docx",
                "de\u0301compose\u0301.txt",
                "<img src=x>.html",
                "100% a+b; c.txt"
            })
    void aFileKeepsItsNameAndBytesAndIsNeverShownInline(String name) {
        Answer added = anna.upload(anna.record("{title: 'Files'}"), name, "abc").is(201);
        Answer content = anna.get("/documents/" + added.id() + "/content").is(200);

        assertThat(added.text("name")).isEqualTo(name);
        assertThat(added.text("sha256")).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(content.body()).isEqualTo("abc");
        assertThat(anna.get("/records?q=" + URLEncoder.encode(name, StandardCharsets.UTF_8))
                        .each("title"))
                .containsExactly("Files");
        assertThat(content.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(content.header("Content-Disposition")).startsWith("attachment;");
        assertThat(URLDecoder.decode(content.header("Content-Disposition").split("UTF-8''")[1], StandardCharsets.UTF_8))
                .isEqualTo(name);
    }

    @Test
    void attachmentsNeedWriteAccessToDocuments() {
        String record = anna.record("{title: 'Files'}");
        anna.share(record, "send", "user:carl~");
        anna.share(record, "participant", "user:dina~");

        String document = "/documents/"
                + town.as("carl").upload(record, "a.txt", "a").is(201).id();
        town.as("dina").upload(record, "b.txt", "b").refused(403, "right_required");
        town.as("dina").delete(document).refused(403, "right_required");
        town.as("dina").get(document + "/content").is(200);
        town.as("carl").delete(document).is(204);

        anna.get(document + "/content").is(404);
        assertThat(anna.get(record + "/documents").total()).isZero();
    }

    @Test
    void accessInformationSaysWhyAndWhyNot() {
        String record = anna.record("{title: 'Why', level: 'unit', restriction: ['group:staff-matters~']}");
        anna.share(record, "chat", "user:carl~");

        assertThat(anna.get(record + "/access").rows("user", "right"))
                .containsExactly("anna~ full_write", "carl~ write_documents");
        assertThat(anna.get(record + "/access/carl~")
                        .json()
                        .at("/reasons/0/text")
                        .asText())
                .startsWith("Write access to documents: Anna shared it in a chat on ");
        assertThat(anna.get(record + "/access/bo~").json().findValuesAsText("reason"))
                .containsExactly("record_restriction", "level");
    }

    @Test
    void aRefusedShareNamesTheGateAndWideningLetsItThrough() {
        String record = anna.record("{title: 'Closed', restriction: ['unit:hr~']}");

        assertThat(anna.post(record + "/shares", "{channel: 'send', party: 'user:dina~'}")
                        .refused(409, "outside_restriction")
                        .text("detail"))
                .contains("record_restriction");
        anna.post(record + "/shares", "{channel: 'send', party: 'user:dina~', widenRestriction: true}")
                .is(201);

        assertThat(town.right("dina", record)).isEqualTo("write_documents");
    }

    @Test
    void givingUpOnesOwnAccessSucceedsAndSaysSo() {
        String record = anna.record("{title: 'Open', level: 'unit'}");

        assertThat(town.as("bo").patch(record, "{level: 'involved'}").is(200).text("myRight"))
                .isEqualTo("none");
    }

    @Test
    void casesAreNumberedByYearWithinTheirAuthority() {
        int year = Year.now().getValue();

        assertThat(anna.post("/cases", "{title: 'One'}").text("number")).isEqualTo(year + "-1");
        assertThat(anna.post("/cases", "{title: 'Two'}").text("number")).isEqualTo(year + "-2");
        assertThat(town.as("gus").post("/cases", "{title: 'Elsewhere'}").text("number"))
                .isEqualTo(year + "-1");
        assertThat(anna.get("/cases?number=" + year + "-2").each("title")).containsExactly("Two");
    }
}
