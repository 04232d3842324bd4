package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class AbsenceIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void aPeriodBeginsAndEndsAtItsOwnTimesWithNoRequestToDoIt() {
        String record = anna.record("{title: 'Own'}");
        Instant from = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.MILLIS);
        Instant until = from.plusMillis(500);
        String begins = anna.put(
                        "/users/anna~/deputies/dina~", Map.of("from", from.toString(), "until", until.toString()))
                .is(201)
                .text("from");

        await().until(() -> Instant.now().isAfter(until));

        assertThat(town.right("dina", record)).isEqualTo("none");
        assertThat(town.admin()
                        .get(record + "/timeline")
                        .rows("user", "after", "at")
                        .subList(0, 2))
                .containsExactly("dina~ none " + until, "dina~ full_write " + begins);
        assertThat(town.admin()
                        .get("/users/dina~/access?reason=deputy&at=" + from)
                        .each("right"))
                .containsExactly("full_write");
        assertThat(town.admin()
                        .get("/users/dina~/access?at=" + from.minusMillis(1))
                        .total())
                .isZero();
    }

    @Test
    void whatADeputyPassedOnIsAFindingOnceThePeriodEnds() {
        String record = anna.record("{title: 'Own'}");
        Client dina = town.as("dina");
        anna.put("/users/anna~/deputies/dina~", "{}").is(201);
        dina.share(record, "send", "user:erik~");
        dina.share(dina.record("{title: 'Her own'}"), "send", "user:erik~");
        dina.patch(record, "{responsible: 'user:carl~'}").is(200);
        String findings = "/findings/deputy_action?authority=town~";
        assertThat(town.admin().get(findings).total()).isZero();

        anna.delete("/users/anna~/deputies/dina~").is(204);

        assertThat(town.admin().get(findings).each("text"))
                .satisfiesExactly(
                        last -> assertThat(last).startsWith("Dina reallocated"),
                        first -> assertThat(first).startsWith("Dina shared it with Erik"));
    }

    @Test
    void nobodyMakesThemselfADeputyOrASuccessor() {
        Client ida = town.withRole("ida", "administrator");

        town.as("bo").put("/users/anna~/deputies/bo~", "{}").refused(403, "role_required");
        ida.put("/users/anna~/deputies/ida~", "{}").refused(403, "names_self");
        ida.post("/users/anna~/handover", "{successor: 'ida~'}").refused(403, "names_self");
        town.as("bo").post("/users/anna~/handover", "{successor: 'carl~'}").is(403);
        anna.put("/users/anna~/deputies/gus~", "{}").refused(422, "unknown_party");
        anna.put("/users/anna~/deputies/bo~", "{until: '2020-01-01'}").is(422);
    }

    @Test
    void aHandoverMovesWhatTheSuccessorCanOpenAndWidensNothingElse() {
        String own = town.annasRecord("{title: 'Marker'}");
        String caseId =
                anna.post("/cases", Map.of("title", "Marker", "record", own)).id();
        String restricted = town.annasRecord("{title: 'Marker', restriction: ['group:staff-matters~']}");
        town.admin().patch("/users/anna~", "{active: false}").is(200);

        Answer result =
                town.admin().post("/users/anna~/handover", "{successor: 'bo~'}").is(200);

        assertThat(List.of(result.text("records"), result.text("cases"))).containsExactly("1", "1");
        assertThat(result.json().get("left").findValuesAsText("record")).containsExactly(restricted);
        assertThat(result.body()).doesNotContain("Marker");
        assertThat(town.as("bo").get("/records").each("id")).containsExactly(own);
        assertThat(town.as("bo").get("/cases/" + caseId).text("responsible")).isEqualTo("user:bo~");
        assertThat(town.as("fay").get("/records").total()).isZero();
    }
}
