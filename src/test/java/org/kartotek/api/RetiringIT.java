package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.ScimClient;
import org.kartotek.support.Town;

@OnBothDatabases
class RetiringIT {
    private final Town town = new Town();
    private final Client ida = town.withRole("ida", "administrator");
    private final Client anna = town.as("anna");

    @BeforeEach
    void addAUnitAndATeam() {
        ida.put("/units/old~", "{name: 'Old office', parent: 'town~'}").is(201);
        ida.put("/teams/old~", "{name: 'Old team', members: ['anna~', 'dina~']}")
                .is(201);
    }

    @Test
    void whatIsRetiredIsTakenNowhereAndItsKeyIsNotGivenOutAgain() {
        assertThat(ida.delete("/teams/old~?preview=true").total()).isZero();
        ida.delete("/units/old~").is(204);
        ida.delete("/teams/old~").is(204);

        for (String list : List.of("/units", "/teams")) {
            assertThat(ida.get(list).each("key")).doesNotContain("old~");
            ida.get(list + "/old~").is(404);
        }
        ida.put("/units/old~", "{name: 'Again', parent: 'town~'}").refused(409, "key_taken");
        ida.put("/teams/old~", "{name: 'Again'}").refused(409, "key_taken");
        ida.put("/units/below~", "{name: 'Below', parent: 'old~'}").refused(422, "unknown_party");
        ida.patch("/users/bo~", "{units: ['old~']}").refused(422, "unknown_party");
        anna.patch(anna.record("{title: 'New'}"), "{responsible: 'unit:old~'}").refused(422, "unknown_party");
        anna.post("/records", "{title: 'New', restriction: ['team:old~']}").refused(422, "unknown_party");
    }

    @Test
    void thePastStillNamesIt() {
        String record = anna.record("{title: 'Plan'}");
        ida.patch("/users/carl~", "{units: ['old~']}").is(200);
        List<String> shares = List.of(anna.share(record, "send", "team:old~"), anna.share(record, "send", "unit:old~"));
        String then = town.admin().get("/audit?action=shared").each("at").getFirst();
        List<JsonNode> before = town.admin().get(record + "/access?at=" + then).items();
        shares.forEach(share -> anna.delete(share).is(204));
        ida.patch("/users/carl~", "{units: ['it~']}").is(200);

        ida.delete("/teams/old~").is(204);
        ida.delete("/units/old~").is(204);

        Answer after = town.admin().get(record + "/access?at=" + then);
        assertThat(after.items()).isEqualTo(before);
        assertThat(after.body()).contains("Old team", "Old office");
        assertThat(anna.get(record + "/history").body()).contains("Old team", "Old office");
        assertThat(town.admin().get("/audit?actor=ida~").body()).contains("Old office");
    }

    @Test
    void oneInUseStaysAndTheRefusalTellsNothingOfWhatUsesIt() {
        ida.delete("/units/town~").refused(409, "in_use");
        assertThat(ida.delete("/units/it~").refused(409, "in_use").text("detail"))
                .contains("members");
        Set<String> refusals = new HashSet<>();

        String record = anna.record("{title: 'Hidden', restriction: ['team:old~']}");
        refusals.add(refusal());
        anna.delete(record).is(204);
        refusals.add(refusal());
        anna.post(record.replace("records", "bin") + "/restore", null);
        anna.patch(record, "{restriction: []}").is(200);
        String share = anna.share(record, "send", "team:old~");
        refusals.add(refusal());
        anna.delete(share).is(204);
        String caseFile = "/cases/"
                + anna.post("/cases", "{title: 'Hidden', restriction: ['team:old~']}")
                        .is(201)
                        .id();
        refusals.add(refusal());
        anna.patch(caseFile, "{restriction: []}").is(200);

        assertThat(refusals).singleElement().asString().doesNotContain("Hidden");
        ida.delete("/teams/old~").is(204);
    }

    @Test
    void aUnitStaysWhileRecordsAreLeftBehindInIt() {
        ida.patch("/users/bo~", "{units: ['old~']}").is(200);
        String record = town.as("bo").record("{title: 'Plan'}");
        ida.patch("/users/bo~?records=stay", "{units: ['it~']}").is(200);

        ida.delete("/units/old~").refused(409, "in_use");
        town.as("bo").patch(record, "{unit: 'it~'}").is(200);
        ida.delete("/units/old~").is(204);
    }

    @Test
    void syncGoesOnWhenItsUnitOrGroupIsRetired() {
        ScimClient scim = new ScimClient(ida);
        String kim = "/users/" + scim.createUser("kim~");
        String unplaced = ida.get(kim).json().at("/units/0").asText();
        ida.patch(kim, "{units: ['hr~']}").is(200);
        scim.call("POST", "/Groups", "{displayName: 'board~'}").is(201);

        ida.delete("/units/" + unplaced).is(204);
        ida.delete("/groups/board~").is(204);

        scim.createUser("lee~");
        scim.call("GET", "/Groups/board~", null).is(404);
        assertThat(scim.call("POST", "/Groups", "{displayName: 'board~'}")
                        .is(201)
                        .id())
                .isEqualTo("board~-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT    | /units/old~            | {name: 'New', parent: 'town~'}
            DELETE | /units/old~            |
            PUT    | /teams/old~            | {name: 'New'}
            DELETE | /teams/old~            |
            PUT    | /groups/staff-matters~ | {name: 'New'}
            DELETE | /groups/staff-matters~ |
            PUT    | /users/bo~             | {name: 'New', units: ['hr~']}
            PATCH  | /users/bo~             | {password: 'another-password'}
            PATCH  | /users/bo~/settings    | {defaultLevel: 'all'}
            """)
    void retiringHonoursIfMatchAsEveryOtherWriteToTheOrganisationDoes(String method, String route, String body) {
        String version = ida.get(route).is(200).header("ETag");

        ida.with("If-Match", "\"stale\"").call(method, route, body).refused(412, "stale");

        assertThat(ida.get(route).header("ETag")).isEqualTo(version);
        ida.with("If-Match", version).call(method, route, body).is(method.equals("DELETE") ? 204 : 200);
    }

    private String refusal() {
        return ida.delete("/teams/old~").refused(409, "in_use").body();
    }
}
