package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    private Answer find(String query) {
        return anna.get("/records?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
    }
}
