package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class CampaignsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client auditor = town.withRole("hanne", "auditor");

    @Test
    void theScopeNarrowsByUnitRestrictionChannelAndRecord() {
        String open = town.annasRecord("{title: 'Open'}");
        anna.share("/records/" + open, "send", "user:dina~");
        anna.share("/records/" + open, "chat", "user:carl~");
        anna.share(anna.record("{title: 'Restricted', restriction: ['group:staff-matters~']}"), "send", "user:carl~");
        town.as("carl").share(town.as("carl").record("{title: 'IT'}"), "send", "user:bo~");

        Map.of(
                        "",
                        "4",
                        "units: ['hr~'],",
                        "3",
                        "restrictedOnly: true,",
                        "1",
                        "channels: ['chat'],",
                        "1",
                        "records: ['" + open + "'],",
                        "2")
                .forEach((scope, shares) -> assertThat(
                                auditor.post("/campaigns", "{" + scope + "name: 'x', deadline: '2999-01-01'}")
                                        .is(201)
                                        .text("shares"))
                        .as(scope)
                        .isEqualTo(shares));
        auditor.post("/campaigns", "{name: 'x', deadline: '2999-01-01', units: ['payroll~']}")
                .refused(409, "nothing_to_review");
        auditor.post("/campaigns", "{name: 'x', deadline: '2000-01-01'}").is(422);
        anna.post("/campaigns", "{name: 'x', deadline: '2999-01-01'}").is(403);
    }

    @Test
    void revokingWithdrawsTheShareAndNamesThePathThatRemains() {
        String record = anna.record("{title: 'Plan'}");
        anna.share(record, "send", "user:carl~");
        anna.share(record, "send", "user:dina~");
        anna.share(record, "participant", "team:project~");
        town.as("carl").get(record).is(200);
        start();

        Answer pending = anna.get("/reviews");
        assertThat(pending.each("lastUsed"))
                .satisfiesExactly(
                        team -> assertThat(team).isNull(),
                        dina -> assertThat(dina).isNull(),
                        carl -> assertThat(carl).isNotNull());
        Answer revoked =
                decide(anna, "revoke", pending.each("id").subList(1, 3)).is(200);

        assertThat(List.of(town.right("carl", record), town.right("dina", record)))
                .containsExactly("none", "read");
        assertThat(revoked.items().getFirst().at("/remaining/0").asText())
                .startsWith("Dina still has access. Read access: Anna added Project as a record participant");
        assertThat(revoked.items().getLast().get("remaining")).isEmpty();
        assertThat(anna.get("/reviews").each("party")).containsExactly("team:project~");
        decide(anna, "keep", pending.each("id")).refused(409, "already_decided");
        assertThat(anna.get("/reviews").total()).isOne();
    }

    @Test
    void nobodyReviewsTheirOwnAccessAndAnAbsentResponsibleHasAFallback() {
        String record = anna.record("{title: 'Plan', level: 'unit'}");
        anna.share(record, "send", "user:bo~");
        anna.share(record, "send", "group:staff-matters~");
        anna.share(record, "send", "unit:hr~");
        List<String> items = auditor.get(start() + "/items").each("id");

        assertThat(anna.get("/reviews").rows("party", "reviewer")).containsExactly("user:bo~ responsible");
        assertThat(town.as("bo").get("/reviews").rows("party", "reviewer"))
                .containsExactly("group:staff-matters~ full_writers");
        assertThat(auditor.get("/reviews").rows("party", "reviewer", "title"))
                .containsExactly("unit:hr~ auditors null");
        decide(town.as("bo"), "keep", items.subList(1, 3)).refused(404, "not_found");
        decide(town.as("dina"), "revoke", items).refused(404, "not_found");

        town.admin().patch("/users/anna~", "{active: false}").is(200);
        assertThat(town.as("fay").get("/reviews").each("party")).containsExactly("group:staff-matters~", "user:bo~");
        decide(auditor, "revoke", items.subList(0, 1)).is(200);
        assertThat(town.as("bo").get(record + "/shares").each("party")).doesNotContain("unit:hr~");
    }

    @Test
    void closingFreezesTheEvidence() {
        String record = anna.record("{title: 'Plan'}");
        List<String> shares = Stream.of("bo", "carl", "dina", "erik")
                .map(user -> anna.share(record, "send", "user:" + user + "~"))
                .toList();
        String campaign = start();
        List<String> items = anna.get("/reviews").each("id").reversed();
        decide(anna, "keep", items.subList(0, 1)).is(200);
        decide(anna, "revoke", items.subList(1, 2)).is(200);
        anna.delete(shares.get(2)).is(204);
        assertThat(auditor.get(campaign + "/progress").rows("responsible", "pending", "kept", "revoked", "withdrawn"))
                .containsExactly("user:anna~ 1 1 1 1");

        assertThat(auditor.post(campaign + "/close", null).is(200).text("evidenceHash"))
                .hasSize(64);
        Answer evidence = auditor.get(campaign + "/items");
        town.as("bo").get(record).is(200);
        anna.delete(shares.get(3)).is(204);
        anna.share(record, "note", "user:carl~");
        town.admin().patch("/users/bo~", "{name: 'Renamed'}").is(200);

        assertThat(evidence.rows("decision", "comment").reversed())
                .containsExactly("kept Because", "revoked Because", "withdrawn ", "pending ");
        assertThat(auditor.get(campaign + "/items").body()).isEqualTo(evidence.body());
        assertThat(auditor.get(campaign + "/progress").rows("pending", "withdrawn"))
                .containsExactly("1 1");
        decide(anna, "keep", items.subList(3, 4)).refused(409, "campaign_closed");
        auditor.post(campaign + "/close", null).refused(409, "campaign_closed");
    }

    private String start() {
        return "/campaigns/"
                + auditor.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                        .is(201)
                        .id();
    }

    private static Answer decide(Client reviewer, String decision, List<String> items) {
        return reviewer.post("/reviews/decisions", Map.of("items", items, "decision", decision, "comment", "Because"));
    }
}
