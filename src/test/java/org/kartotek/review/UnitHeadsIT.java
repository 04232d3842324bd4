package org.kartotek.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kartotek.review.findings.FindingKind;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Town;

/** Bo heads Hr, which has Payroll below it. It is another unit. */
@OnBothDatabases
class UnitHeadsIT {
    private static final String CAMPAIGN = "{name: 'Yearly', deadline: '2999-01-01'}";
    private static final String THRESHOLDS = "?unusedDays=0&manyReaders=1&manyOpened=1&manyDownloads=1";

    private final Town town = new Town();
    private final Client head = town.as("bo");
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");
    private final Client auditor = town.withRole("hanne", "auditor");

    @BeforeEach
    void nameTheHead() {
        setHeads("hr", "['bo~']").is(200);
    }

    @Test
    void administratorsNameHeadsOfTheSameAuthority() {
        town.admin().put("/units/hr~", "{name: 'Staff', parent: 'town~'}").is(200);
        assertThat(anna.get("/units/hr~").json().get("heads")).hasToString("[\"bo~\"]");
        setHeads("hr", "['gus~']").refused(422, "unknown_party");
        setHeads("hr", "['nobody~']").refused(422, "unknown_party");
        head.put("/units/it~", "{name: 'It', parent: 'town~', heads: ['bo~']}").refused(403, "role_required");
        head.get("/audit/chain").refused(403, "role_required");

        Client ida = town.withRole("ida", "administrator");
        ida.put("/units/hr~", "{name: 'Staff', parent: 'town~', heads: ['ida~', 'bo~']}")
                .is(200);
        ida.put("/units/hr~", "{name: 'Staff', parent: 'town~', heads: ['ida~']}")
                .is(200);
        assertThat(auditor.get("/findings/administrator_action").each("text"))
                .singleElement()
                .asString()
                .startsWith("Ida made themself a head of Staff");
        JsonNode logged = auditor.get("/audit?action=unit_saved")
                .items()
                .getFirst()
                .get("details")
                .get(0);
        assertThat(Stream.of("field", "before", "after")
                        .map(name -> logged.get(name).asText()))
                .containsExactly("heads", "bo~ ida~", "ida~");
        for (String route : List.of("/findings", "/audit", "/matrix", "/campaigns", "/users/anna~/access")) {
            head.get(route).refused(403, "role_required");
        }
    }

    @Test
    void aHeadReviewsTheRecordsThatAreNowInTheirUnitsAndReadsNone() {
        String below = town.as("erik").record("{title: 'Marker'}");
        String leaving = anna.record("{title: 'Marker'}");
        String readable = carl.record("{title: 'Open', level: 'all'}");
        String binned = anna.record("{title: 'Marker'}");
        anna.get(leaving).is(200);
        String before = auditor.get("/audit?limit=1").each("at").getFirst();
        anna.delete(binned).is(204);
        assertThat(head.get(leaving + "/access").rows("user", "timesOpened")).containsExactly("anna~ 1");
        anna.patch(leaving, "{responsible: 'user:carl~'}").is(200);

        head.get(below).is(404);
        assertThat(head.get(below + "/timeline").each("user")).containsExactly("erik~");
        assertThat(head.get("/audit").each("record")).containsOnly(id(below), id(binned));
        assertThat(head.get("/audit").body()).doesNotContain("Marker");
        assertThat(head.get("/users/anna~/access?at=" + before).each("record")).containsExactly(id(binned));
        assertThat(head.get("/users/bo~/access").each("record")).containsExactly(id(readable));
        assertThat(head.get("/matrix").each("holder")).containsOnly("payroll~");
        for (String report : List.of(
                "/access",
                "/access?at=" + before,
                "/access?from=2020-01-01",
                "/access/anna~",
                "/timeline",
                "/departures")) {
            assertThat(head.get(leaving + report).is(404).text("detail"))
                    .isEqualTo(head.get("/records/999999999" + report).is(404).text("detail"));
        }
        assertThat(head.get(readable + "/access").each("timesOpened")).containsOnlyNulls();
        for (String report : List.of("/access?at=" + before, "/access?from=2020-01-01", "/timeline")) {
            head.get(readable + report).refused(403, "role_required");
        }
    }

    @Test
    void nothingThatAHeadIsToldChangesWithTheRecordsOfOtherUnits() {
        String own = anna.record("{title: 'Marker', restriction: ['unit:hr~', 'unit:it~']}");
        String other = carl.record("{title: 'Marker'}");
        String mixed = "/cases/"
                + anna.post("/cases", Map.of("title", "Marker", "record", id(own)))
                        .id();
        anna.share(own, "send", "user:carl~");
        String otherShare = carl.share(other, "send", "user:dina~");
        carl.get(own).is(200);
        String campaign = "/campaigns/" + auditor.post("/campaigns", CAMPAIGN).id();
        List<String> routes = routesAbout(
                own, mixed, campaign, auditor.get("/audit?limit=1").each("at").getFirst());
        routes.addAll(List.of(other + "/access", "/audit?record=" + id(other)));
        Map<String, String> before = answers(routes);
        assertThat(before.values())
                .filteredOn(answer -> !answer.startsWith("200"))
                .hasSize(1);
        assertThat(head.get(campaign).text("shares")).isEqualTo("1");

        carl.patch(other, Map.of("case", id(mixed), "restriction", List.of("unit:it~", "user:erik~")))
                .is(200);
        carl.share(other, "send", "user:erik~");
        carl.delete(otherShare).is(204);
        town.as("erik").get(other).is(200);
        town.as("erik").get(mixed).is(200);
        town.as("dina").get(other).is(404);
        String more =
                town.as("dina").record("{title: 'Marker', level: 'unit', restriction: ['unit:it~', 'user:anna~']}");
        town.as("dina").share(more, "note", "user:anna~");
        anna.get(more).is(200);
        String foreignCase = "/cases/"
                + carl.post("/cases", Map.of("title", "Marker", "record", id(more)))
                        .id();
        carl.patch(more, "{case: null}").is(200);
        String foreignCampaign = "/campaigns/"
                + auditor.post("/campaigns", "{name: 'It', deadline: '2999-01-01', units: ['it~']}")
                        .id();
        auditor.get("/audit?format=csv").is(200);

        assertThat(answers(routes)).isEqualTo(before);
        assertThat(before.toString()).doesNotContain("Marker");
        List.of(
                        foreignCase + "/access",
                        foreignCase + "/access?from=2020-01-01",
                        foreignCampaign,
                        foreignCampaign + "/items")
                .forEach(route -> head.get(route).is(404));
        head.post(foreignCampaign + "/close", "{}").is(404);
        head.post(campaign + "/close", "{}").is(403);
        auditor.post(campaign + "/close", "{}").is(200);
        assertThat(head.get(campaign).text("evidenceHash")).isNull();
        assertThat(Pdfs.text(head.get(campaign + "/items?format=pdf")
                        .is(200)
                        .response()
                        .body()))
                .doesNotContain("Marker", "Dina");
    }

    @Test
    void aCampaignFallsBackToTheNearestHeadWhomTheShareDoesNotReach() {
        setHeads("town", "['fay~']").is(200);
        String record = town.as("erik").record("{title: 'Marker'}");
        town.as("erik").share(record, "send", "user:dina~");
        town.as("erik").share(record, "send", "user:bo~");
        String other = carl.record("{title: 'Other'}");
        carl.share(other, "send", "user:dina~");

        head.post("/campaigns", "{name: 'It', deadline: '2999-01-01', units: ['it~']}")
                .refused(422, "invalid_value");
        head.post("/campaigns", "{name: 'It', deadline: '2999-01-01', records: ['" + id(other) + "']}")
                .refused(409, "nothing_to_review");
        String campaign =
                "/campaigns/" + head.post("/campaigns", CAMPAIGN).is(201).id();
        assertThat(head.get(campaign + "/items").each("reviewer")).containsExactly("responsible", "responsible");
        assertThat(head.get("/reviews").total()).isZero();

        town.admin().patch("/users/erik~", "{active: false}").is(200);
        assertThat(head.get("/reviews").rows("party", "reviewer")).containsExactly("user:dina~ heads");
        assertThat(town.as("fay").get("/reviews").each("party")).containsExactly("user:bo~");
        assertThat(auditor.get("/reviews").total()).isZero();
        Map<String, Object> revoke = Map.of("items", head.get("/reviews").each("id"), "decision", "revoke");
        assertThat(head.post("/reviews/decisions?preview=true", revoke).rows("user", "after"))
                .containsExactly("dina~ none");
        head.post("/reviews/decisions", revoke).is(200);
        assertThat(town.right("dina", record)).isEqualTo("none");
        assertThat(head.get(campaign + "/progress").rows("pending", "revoked")).containsExactly("1 1");

        town.admin().patch("/users/fay~", "{active: false}").is(200);
        assertThat(auditor.get("/reviews").each("reviewer")).containsExactly("auditors");
        assertThat(head.post(campaign + "/close", "{}").is(200).text("evidenceHash"))
                .hasSize(64);
    }

    private static List<String> routesAbout(String record, String onCase, String campaign, String moment) {
        String period = "/access?from=2020-01-01&to=" + moment;
        List<String> routes = new ArrayList<>(List.of(
                record + "/access",
                record + period,
                record + "/timeline",
                onCase + "/access",
                onCase + period,
                "/campaigns",
                campaign,
                campaign + "/progress",
                campaign + "/items",
                "/reviews",
                "/audit?limit=1000",
                "/audit?actor=erik~",
                "/audit/sample?seed=1",
                "/audit?format=csv",
                "/matrix",
                "/matrix/branches",
                "/matrix/it~/it~",
                "/matrix/town~/town~?readersBelow=true&holdersBelow=true",
                "/units/it~/access",
                "/teams/project~/access",
                "/units/it~/access/changes?from=2020-01-01",
                "/findings" + THRESHOLDS));
        for (String user : List.of("anna", "carl", "dina", "erik")) {
            routes.addAll(List.of("/users/" + user + "~/access", "/users/" + user + "~/access?from=2020-01-01"));
        }
        Arrays.stream(FindingKind.values()).forEach(kind -> routes.add("/findings/" + kind.key() + THRESHOLDS));
        return routes;
    }

    /** A period that is still going on ends when it is asked for, so that time is left out. */
    private Map<String, String> answers(List<String> routes) {
        Map<String, String> answers = new TreeMap<>();
        for (String route : routes) {
            Answer answer = head.get(route);
            answers.put(
                    route,
                    answer.status()
                            + (answer.status() == 200
                                    ? answer.body().replaceAll("\"to\":\"[^\"]+", "")
                                    : answer.text("detail")));
        }
        return answers;
    }

    private Answer setHeads(String unit, String heads) {
        return town.admin()
                .put(
                        "/units/" + unit + "~",
                        "{name: 'Unit', parent: " + (unit.equals("town") ? "null" : "'town~'") + ", heads: " + heads
                                + "}");
    }

    private static String id(String route) {
        return route.substring(route.lastIndexOf('/') + 1);
    }
}
