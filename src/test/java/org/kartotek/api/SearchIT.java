package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class SearchIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void phrasesPrefixesAndNumbersFindRecords() {
        String plan = town.annasRecord("{title: 'Plan', text: 'The old harbour has a café.'}");
        town.annasRecord("{title: 'Old', text: 'Harbour dues'}");
        String number =
                anna.post("/cases", Map.of("title", "Case", "record", plan)).text("number");

        for (String query : List.of("\"old harbour\"", "“OLD harbour", "caf*", plan, number)) {
            assertThat(find(query).each("title")).as(query).containsExactly("Plan");
        }
        for (String query : List.of("\"", "*", "\"\"*", "a AND (", "\\", "-", "a ".repeat(499), "日本 [x TO")) {
            find(query).is(200);
        }
        assertThat(find("cafe harb*")
                        .items()
                        .getFirst()
                        .get("snippet")
                        .valueStream()
                        .map(piece -> piece.get("match").asBoolean()
                                ? "[" + piece.get("text").asText() + "]"
                                : piece.get("text").asText())
                        .collect(Collectors.joining()))
                .isEqualTo("The old [harbour] has a [café].");
    }

    @Test
    void wordsMayBeSpreadOverARecordAndItsFiles() {
        String plan = anna.record("{title: 'Plan'}");
        anna.upload(plan, "dues.txt", "Harbour dues");
        String report = anna.upload(plan, "report.txt", "filler ".repeat(20_000) + "The quay is old.")
                .id();
        await().until(() -> find("quay").total() == 1);

        assertThat(find("plan harbour quay report").each("title")).containsExactly("Plan");
        assertThat(find("harbour lighthouse").total()).isZero();
        assertThat(find("quay").items().getFirst().get("snippet").findValuesAsText("text"))
                .containsExactly("… " + "filler ".repeat(6) + "The ", "quay", " is old.");

        anna.patch(plan, "{title: 'Scheme'}").is(200);
        assertThat(find("scheme quay").total()).isOne();
        anna.delete("/documents/" + report).is(204);
        assertThat(find("quay").total()).isZero();
        assertThat(find("scheme harbour").total()).isOne();
    }

    @Test
    void aListIsSortedByTheLevelsThatRecordsHaveNow() {
        String raised = anna.record("{title: 'Raised', level: 'involved'}");
        anna.record("{title: 'Unit', level: 'unit'}");
        anna.record("{title: 'Involved', level: 'involved'}");
        assertThat(anna.get("/records?sort=level").each("title")).containsExactly("Raised", "Involved", "Unit");

        anna.patch(raised, "{level: 'all'}").is(200);
        assertThat(anna.get("/records?sort=-level").each("title")).containsExactly("Raised", "Unit", "Involved");
    }

    @Test
    void facetsCountExactlyWhatMatches() {
        anna.record("{title: 'Tax a', level: 'all'}");
        anna.record("{title: 'Tax b', status: 'closed'}");
        anna.record("{title: 'Other'}");
        town.as("carl").record("{title: 'Tax c', level: 'all'}");
        town.as("carl").record("{title: 'Tax hidden'}");

        assertThat(anna.get("/search/facets?q=tax").rows("field", "value", "count"))
                .containsExactly(
                        "level all 2",
                        "level involved 1",
                        "status open 2",
                        "status closed 1",
                        "unit hr~ 2",
                        "unit it~ 1");
    }

    @Test
    void aSavedSearchIsItsOwnersAlone() {
        String id = anna.post("/search/saved", "{name: 'Tax', query: 'q=tax+rate&level=all'}")
                .is(201)
                .id();
        anna.post("/search/saved", "{name: 'Bad', query: 'level=secret'}").is(422);

        town.as("bo").delete("/search/saved/" + id).is(404);
        assertThat(town.as("bo").get("/search/saved").total()).isZero();
        assertThat(anna.get("/search/saved").rows("name", "query")).containsExactly("Tax level=all&q=tax+rate");
    }

    @Test
    void languageSortingAndTimeFollowTheBrowserOrTheSetting() {
        List.of("Ål", "Øl", "Zoo", "Æg", "Bil")
                .forEach(title -> anna.post("/records", Map.of("title", title)).is(201));
        Client danish = anna.with("Accept-Language", "de, da;q=0.9, en;q=0.8");

        assertThat(anna.get("/records?sort=title").each("title")).containsExactly("Æg", "Ål", "Bil", "Øl", "Zoo");
        assertThat(danish.get("/records?sort=title").each("title")).containsExactly("Bil", "Zoo", "Æg", "Øl", "Ål");
        assertThat(danish.post("/records", "{}").text("detail")).isEqualTo("Titel mangler.");
        anna.patch("/users/anna~/settings", "{language: 'en', timeZone: 'Asia/Tokyo'}")
                .is(200);
        assertThat(danish.post("/records", "{}").text("detail")).isEqualTo("Title is missing.");
        assertThat(anna.put("/users/anna~/deputies/bo~", "{from: '2999-01-02'}").text("from"))
                .isEqualTo("2999-01-01T15:00:00Z");
    }

    @Test
    void theTitlesOfARegisterAreFoundAsAReaderWouldExpect() throws IOException {
        town.admin()
                .importFile(
                        "records?authority=town~&default.responsible=user:anna~",
                        Files.readString(Path.of("src/test/resources/search/search-titles.csv")))
                .is(200);
        anna.sendFile(
                        anna.record("{title: 'Letter'}") + "/documents",
                        "hyphenated.pdf",
                        Files.readAllBytes(Path.of("src/test/resources/search/hyphenated.pdf")))
                .is(201);

        await().atMost(Duration.ofMinutes(1)).until(() -> find("environmental").total() == 1);
        JsonNode foundIn = find("environmental").items().getFirst().get("foundIn");
        assertThat(foundIn.get("name").asText() + " " + foundIn.get("page")).isEqualTo("hyphenated.pdf 1");
        for (String query :
                List.of("miljøgodkendelse", "03.04.2026", "2024-17/3", "192.168.1.20", "ole.vig@tofte.example", "東京")) {
            assertThat(find(query).total()).as(query).isOne();
        }
        for (String query : List.of(
                "tilladelse",
                "klage",
                "afgørelse",
                "permit -environmental",
                "계획서",
                "unified framework",
                "Aarhus",
                "Ålborg",
                "Mueller",
                "0101901234",
                "1.250.000")) {
            assertThat(find(query.split(" -")[0]).each("title")).as(query).isSubsetOf("Letter");
            assertThat(anna.get(broadly(query)).total()).as(query).isOne();
        }
        anna.get("/records?q=a&match=loose").refused(422, "invalid_value");
    }

    @Test
    void theBestComeFirstOnEveryPage() {
        List<String> best = List.of(
                "{title: 'Old harbour newer'}",
                "{title: 'Old harbour'}",
                "{title: 'Harbour, old'}",
                "{title: 'Older harbours'}",
                "{title: 'Harbour a', text: 'The old harbour'}",
                "{title: 'Harbour b', text: 'It is old'}",
                "{title: 'Text a', text: 'The old harbour'}",
                "{title: 'Text b', text: 'The harbour is old'}",
                "{title: 'Text c', text: 'The harbours are older'}");
        List<String> ids = new ArrayList<>(best);
        IntStream.of(1, 0, 2, 3, 4, 5, 6, 7, 8).forEach(at -> ids.set(at, town.annasRecord(best.get(at))));
        String search = broadly("old harbour") + "&sort=relevance";

        assertThat(anna.get(search).each("id")).isEqualTo(ids);
        List<String> paged = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Answer page = anna.get(search + "&limit=2" + (cursor.isEmpty() ? "" : "&cursor=" + cursor));
            paged.addAll(page.each("id"));
            cursor = page.text("next");
        }
        assertThat(paged).isEqualTo(ids);
        assertThat(anna.get("/records?sort=relevance").each("id"))
                .isEqualTo(anna.get("/records").each("id"));
    }

    @Test
    void casesAndCountsAreSearchedBroadlyToo() {
        List.of("Strasse", "Kantonsstrassen")
                .forEach(title -> anna.post("/cases", Map.of("title", title)).is(201));
        anna.record("{title: 'Kantonsstrassen', type: 'inbound'}");
        anna.record("{title: 'Strassenplan'}");

        assertThat(anna.get("/cases?q=strasse").each("title")).containsExactly("Strasse");
        assertThat(anna.get("/cases?q=strasse&match=broad&sort=relevance").each("title"))
                .containsExactly("Strasse", "Kantonsstrassen");
        assertThat(anna.get("/search/facets?q=strasse&match=broad").rows("field", "count"))
                .contains("status 2");
        assertThat(anna.get(broadly("strasse") + "&type=inbound").each("title")).containsExactly("Kantonsstrassen");
        assertThat(anna.get(broadly("-plan")).each("title")).containsExactly("Kantonsstrassen");
    }

    @Test
    void conversationsAreFoundByTheirReadersAndAChatByItsMembers() {
        String record = anna.record("{title: 'Plan', level: 'all'}");
        anna.post(record + "/notes", "{message: 'A heron'}").is(201);
        anna.post(record + "/shares", "{channel: 'send', party: 'user:bo~', message: 'An egret'}")
                .is(201);
        String chat = anna.post(record + "/shares", "{channel: 'chat', party: 'user:carl~', message: 'A stork'}")
                .id();
        town.as("carl")
                .post(record + "/conversations/" + chat + "/replies", "{message: 'A crane'}")
                .is(201);

        assertThat(finders("heron egret")).containsExactly("anna", "carl", "dina");
        assertThat(finders("stork crane")).containsExactly("anna", "carl");
        assertThat(finders("plan -crane")).containsExactly("dina");
        assertThat(town.as("dina").get(broadly("plan OR crane")).body()).doesNotContain("crane");
        assertThat(anna.get(broadly("crane"))
                        .items()
                        .getFirst()
                        .at("/foundIn/conversation")
                        .asBoolean())
                .isTrue();
        assertThat(find("heron").total()).as("without match").isZero();
        anna.delete(record + "/shares/" + chat).is(204);
        assertThat(finders("crane")).containsExactly("anna");
        anna.patch(record, "{level: 'involved'}").is(200);
        assertThat(finders("heron")).containsExactly("anna");
    }

    private List<String> finders(String query) {
        return Stream.of("anna", "carl", "dina")
                .filter(name -> town.as(name).get(broadly(query)).total() > 0)
                .toList();
    }

    private static String broadly(String query) {
        return "/records?match=broad&q=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
    }

    private Answer find(String query) {
        return anna.get("/records?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
    }
}
