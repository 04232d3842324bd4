package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** What someone cannot open is, for them, the same as what does not exist. */
@OnBothDatabases
class LeaksIT {
    private static final String ABSENT = "999999999";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client dina = town.as("dina");

    @Test
    void aHiddenRecordAnswersLikeAnAbsentOneOnEveryRoute() {
        String record = anna.record("{title: 'Secret'}");
        String share = anna.share(record, "supplementary", "user:bo~");
        String document = anna.upload(record, "secret.txt", "secret").id();
        String recordId = anna.get(record).id();
        String caseId = anna.post("/cases", Map.of("title", "Secret", "record", recordId))
                .id();

        for (Client outsider : List.of(dina, town.as("gus"))) {
            for (String call : List.of(
                    "GET /records/%s",
                    "PATCH /records/%s",
                    "GET /records/%s/shares",
                    "POST /records/%s/shares",
                    "POST /records/%s/shares/plan",
                    "GET /records/%s/documents",
                    "POST /records/%s/documents",
                    "GET /records/%s/access",
                    "GET /records/%s/access/anna~",
                    "GET /records/%s/history",
                    "DELETE /records/%s",
                    "GET /records/%s/conversations",
                    "POST /records/%s/conversations/1/replies",
                    "GET /records/%s/notes",
                    "POST /records/%s/notes",
                    "POST /bin/%s/restore",
                    "GET /records/%s/timeline",
                    "GET /records/%s/access?format=pdf",
                    "GET /records/%s/access?at=never",
                    "PATCH /records/%s?preview=true",
                    "POST /records/%s/recovery",
                    "DELETE " + share.replace(record, "/records/%s"),
                    "PATCH " + share.replace(record, "/records/%s"))) {
                assertAlike(outsider, call, recordId);
            }
            List.of(
                            "GET /cases/%s",
                            "PATCH /cases/%s",
                            "POST /cases/%s/exclusions",
                            "GET /cases/%s/access",
                            "GET /cases/%s/archive",
                            "POST /cases/%s/recovery",
                            "GET /users/" + (outsider == dina ? "dina~" : "gus~") + "/access?case=%s")
                    .forEach(call -> assertAlike(outsider, call, caseId));
            List.of(
                            "GET /documents/%s/content",
                            "DELETE /documents/%s",
                            "GET /documents/%s/versions",
                            "POST /documents/%s/versions",
                            "POST /documents/%s/versions/1/restore",
                            "PUT /documents/%s/checkout?takeOver=true",
                            "DELETE /documents/%s/checkout")
                    .forEach(call -> assertAlike(outsider, call, document));
            assertThat(outsider.post("/records", Map.of("title", "", "case", caseId))
                            .is(404)
                            .body())
                    .isEqualTo(outsider.post("/records", Map.of("title", "", "case", ABSENT))
                            .body());
            assertThat(outsider.post("/cases", Map.of("title", "", "record", recordId))
                            .is(404)
                            .body())
                    .isEqualTo(outsider.post("/cases", Map.of("title", "", "record", ABSENT))
                            .body());
        }
    }

    @Test
    void addingAHiddenRecordChangesNothingThatAnOutsiderSees() {
        String caseId = anna.post("/cases", "{title: 'Harbour'}").id();
        anna.record("{title: 'Harbour plan', level: 'all', case: '" + caseId + "'}");
        List<String> routes = List.of(
                "/records",
                "/records?q=harbour",
                "/records?q=marker",
                "/records?case=" + caseId,
                "/cases",
                "/cases/" + caseId,
                "/search/facets",
                "/search/suggestions?q=harb",
                "/search/suggestions?q=mark",
                "/records?q=mark*",
                "/inbox",
                "/records?format=csv",
                "/cases?format=csv",
                "/users/dina~/access",
                "/cases/" + caseId + "/access");
        List<String> before =
                routes.stream().map(route -> dina.get(route).is(200).body()).toList();

        anna.record("{title: 'Harbour marker', case: '" + caseId + "'}");

        assertThat(routes.stream().map(route -> dina.get(route).body())).isEqualTo(before);
        assertThat(anna.get("/cases/" + caseId).text("recordCount")).isEqualTo("2");
    }

    @Test
    void aReadableRecordShowsNothingOfItsHiddenCase() {
        String caseId = anna.post("/cases", "{title: 'Marker', restriction: ['unit:hr~']}")
                .id();
        String record =
                anna.record("{title: 'Public', level: 'all', case: '" + caseId + "', inheritCaseRestriction: false}");

        assertThat(dina.get(record).text("case")).isNull();
        assertThat(dina.get(record).text("inheritCaseRestriction")).isEqualTo("true");
        assertThat(dina.get("/records?case=" + caseId).total()).isZero();
        assertThat(dina.get("/records?q=marker").total()).isZero();
        assertThat(dina.get("/records?q=" + anna.get("/cases/" + caseId).text("number"))
                        .total())
                .isZero();
        assertThat(dina.get(record + "/history").is(200).body()).doesNotContainIgnoringCase("case");
    }

    @Test
    void noRoleGivesContent() {
        String record = anna.record("{title: 'Marker', level: 'all'}");
        anna.patch(record, "{level: 'involved'}").is(200);
        Client auditor = town.withRole("hanne", "auditor");

        for (Client holder : List.of(town.admin(), auditor, town.withRole("ida", "administrator"))) {
            holder.get(record).is(404);
            assertThat(holder.get("/records").total()).isZero();
        }
        assertThat(auditor.get(record + "/access").is(200).body())
                .contains("anna~")
                .doesNotContain("Marker");
        town.as("ida").get(record + "/access").is(404);
        auditor.get(town.as("gus").record("{title: 'County'}") + "/access").is(404);
    }

    @Test
    void aChatIsForItsMembersAndANoteForEveryReader() {
        String record = anna.record("{title: 'Talk', level: 'all'}");
        anna.post(record + "/shares", "{channel: 'chat', party: 'user:carl~', message: 'whisper'}")
                .is(201);
        anna.post(record + "/shares", "{channel: 'note', party: 'user:carl~', message: 'aloud'}")
                .is(201);

        assertThat(town.as("carl").get(record + "/shares").each("message")).containsExactly("whisper", "aloud");
        assertThat(dina.get(record + "/shares").each("message")).containsExactly(null, "aloud");
        assertThat(dina.get("/records?q=whisper").total()).isZero();
        assertThat(dina.get(record + "/history").is(200).body()).doesNotContain("whisper");
    }

    @Test
    void anotherAuthoritysPeopleAndUnitsAreUnknown() {
        Client gus = town.as("gus");

        assertThat(gus.get("/users").each("username")).containsExactly("gus~");
        assertThat(gus.get("/units").each("key")).containsExactly("county~");
        assertThat(gus.get("/groups").total()).isZero();
        gus.get("/users/anna~").is(404);
        gus.post("/records", "{title: 'x', restriction: ['user:anna~']}").refused(422, "unknown_party");
    }

    private static void assertAlike(Client client, String call, String hiddenId) {
        String[] parts = call.split(" ");
        String body = parts[0].startsWith("P") ? "{nonsense: 1}" : null;
        assertThat(client.call(parts[0], parts[1].formatted(hiddenId), body)
                        .is(404)
                        .body())
                .as(call)
                .isEqualTo(
                        client.call(parts[0], parts[1].formatted(ABSENT), body).body());
    }
}
