package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class AccessRequestsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client dina = town.as("dina");
    private final String id = town.annasRecord("{title: 'Plan'}");
    private final String record = "/records/" + id;

    @Test
    void theResponsibleGetsTheRequestAndGrantsItWithAnOrdinaryShare() {
        assertThat(ask(dina, id).is(202).body()).isEmpty();
        ask(dina, id).is(202);

        assertThat(anna.get("/inbox").rows("kind", "by", "record")).containsExactly("access_requested dina~ " + id);
        assertThat(anna.get("/access-requests").rows("record", "by", "reason"))
                .containsExactly(id + " dina~ For the budget");
        assertThat(town.as("bo").get("/access-requests").total()).isZero();
        String decision = decision();
        dina.post(decision, "{decision: 'grant'}").refused(404, "not_found");
        assertThat(anna.post(decision + "?preview=true", "{decision: 'grant', channel: 'participant'}")
                        .rows("user", "after"))
                .containsExactly("dina~ read");
        anna.post(decision, "{decision: 'grant', channel: 'participant', until: '2999-01-01T00:00:00Z'}")
                .is(204);

        assertThat(anna.get(record + "/shares").rows("party", "right", "until"))
                .containsExactly("user:dina~ read 2999-01-01T00:00:00Z");
        anna.post(decision, "{decision: 'decline'}").refused(404, "not_found");
    }

    @Test
    void aGateInTheWayIsNamedAndTheRequestGoesOnWaiting() {
        anna.patch(record, "{restriction: ['group:staff-matters~']}").is(200);
        ask(dina, id).is(202);

        assertThat(anna.get("/access-requests")
                        .items()
                        .getFirst()
                        .get("blockedBy")
                        .toString())
                .contains("record_restriction");
        anna.post(decision(), "{decision: 'grant'}").refused(409, "outside_restriction");
        anna.post(decision(), "{decision: 'grant', widenRestriction: true}").is(204);
        assertThat(town.right("dina", record)).isEqualTo("write_documents");
    }

    @Test
    void hiddenAbsentForeignDeclinedAndIgnoredAreAllTheSameToTheAsker() {
        String foreign = town.as("gus").post("/records", "{title: 'County'}").id();
        List<String> before = allThatDinaSees();

        assertThat(Stream.of(id, foreign, "999999999", "none")
                        .map(number -> ask(dina, number))
                        .map(answer -> answer.status() + answer.body()))
                .containsOnly("202");
        assertThat(allThatDinaSees()).isEqualTo(before);
        anna.post(decision(), "{decision: 'decline'}").is(204);
        assertThat(allThatDinaSees()).isEqualTo(before);
        assertThat(town.as("gus").get("/access-requests").total()).isZero();
    }

    @Test
    void aReaderIsToldTheOutcome() {
        anna.share(record, "send", "user:dina~");
        ask(dina, id).is(202);
        anna.post(decision(), "{decision: 'decline'}").is(204);
        assertThat(dina.get("/inbox").each("kind").getFirst()).isEqualTo("access_declined");

        dina.post("/access-requests", Map.of("record", Long.valueOf(id), "reason", "Once more"))
                .is(202);
        anna.post(decision(), "{decision: 'grant'}").is(204);
        assertThat(dina.get("/inbox").each("kind").getFirst()).isEqualTo("access_granted");
        assertThat(town.right("dina", record)).isEqualTo("full_write");
    }

    @Test
    void aRequestFollowsItsRecordToANewResponsibleAndTheirDeputy() {
        ask(dina, id).is(202);
        anna.patch(record, "{responsible: 'user:bo~'}").is(200);
        town.as("bo").put("/users/bo~/deputies/carl~", "{}").is(201);

        assertThat(Stream.of("anna", "bo", "carl")
                        .map(name -> town.as(name).get("/access-requests").total()))
                .containsExactly(0L, 1L, 1L);
    }

    @Test
    void theRateCountsEveryNumberAlike() {
        IntStream.range(0, 20).forEach(count -> ask(dina, "99999999" + count).is(202));

        assertThat(ask(dina, id).refused(429, "too_many_access_requests").body())
                .isEqualTo(ask(dina, "999999999").body());
        ask(town.as("carl"), id).is(202);
        town.as("carl")
                .post("/access-requests", Map.of("record", id, "reason", " "))
                .refused(422, "required");
    }

    @Test
    void theReasonIsNotInTheTrail() {
        ask(dina, id).is(202);
        Answer trail = town.admin().get("/audit?record=" + id);
        assertThat(trail.each("action")).contains("access_requested");
        assertThat(trail.body()).doesNotContain("budget");
    }

    private List<String> allThatDinaSees() {
        return Stream.of("/inbox", "/notices", "/access-requests", "/records", "/users/dina~/access", record)
                .map(route -> dina.get(route).body())
                .toList();
    }

    private String decision() {
        return "/access-requests/" + anna.get("/access-requests").each("id").getFirst() + "/decision";
    }

    private static Answer ask(Client asker, String number) {
        return asker.post("/access-requests", Map.of("record", number, "reason", "For the budget"));
    }
}
