package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

@OnBothDatabases
class AuditIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client auditor = town.withRole("hanne", "auditor");

    @Test
    void changesViewsDownloadsExportsAndRefusalsComeInOneOrder() {
        String id = town.annasRecord("{title: 'Plan'}");
        String record = "/records/" + id;
        town.as("carl").get(record).is(404);
        anna.share(record, "participant", "user:carl~");
        town.as("carl").get(record).is(200);
        town.as("carl").patch(record, "{title: 'Mine'}").is(403);
        town.as("carl")
                .get("/documents/" + anna.upload(record, "a.txt", "a").id() + "/content")
                .is(200);
        anna.get(record + "/access?format=csv").is(200);
        anna.patch(record, "{}").is(200);

        Answer trail = auditor.get("/audit?record=" + id);

        assertThat(trail.rows("actor", "action").reversed())
                .containsExactly(
                        "anna~ record_created",
                        "carl~ refused",
                        "anna~ shared",
                        "carl~ record_viewed",
                        "carl~ refused",
                        "anna~ document_added",
                        "carl~ document_downloaded",
                        "anna~ exported",
                        "anna~ record_viewed");
        assertThat(trail.each("sequence").reversed().stream().map(Long::valueOf).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(auditor.get("/audit?limit=5&record=" + id + "&cursor="
                                + auditor.get("/audit?limit=4&record=" + id).text("next"))
                        .each("sequence"))
                .isEqualTo(trail.each("sequence").subList(4, 9));
        assertThat(auditor.get("/audit?actor=carl~&action=refused").total()).isEqualTo(2);
        assertThat(auditor.get("/audit?record=" + id + "&to=" + trail.each("at").getLast())
                        .total())
                .isOne();
        assertThat(auditor.get(record + "/access").rows("user", "timesOpened")).containsExactly("anna~ 1", "carl~ 2");
    }

    @Test
    void aChangeHasItsValuesBeforeAndAfter() {
        String record = anna.record("{title: 'First', level: 'unit'}");
        anna.patch(record, "{title: 'Second', level: 'all'}").is(200);

        assertThat(auditor.get("/audit?action=record_edited").items().getFirst().findValuesAsText("text"))
                .containsExactly("Title: First → Second", "Level: Unit → All");
    }

    @Test
    void signInsAreLoggedWithoutWhatWasTyped() {
        Client nobody = new Client(Portal.address()).in(town.own("~"));
        nobody.post("/tokens", Map.of("username", "anna~", "password", "wrong")).is(401);
        nobody.post("/tokens", Map.of("username", "my-password", "password", "wrong"))
                .is(401);

        assertThat(auditor.get("/audit?actor=anna~").each("action"))
                .containsExactly("sign_in_failed", "token_created", "signed_in");
        assertThat(town.admin().get("/audit?action=sign_in_failed").each("actor"))
                .startsWith("(unknown)");
    }

    @Test
    void anAuditorSeesNothingOfAnotherAuthority() {
        String county = town.as("gus").record("{title: 'County'}");
        anna.get(county).is(404);
        town.as("gus").get(anna.record("{title: 'Town'}")).is(404);

        assertThat(auditor.get("/audit?limit=1000").is(200).body()).doesNotContain("gus", "county");
        assertThat(auditor.get("/audit?record=" + county.substring("/records/".length()))
                        .total())
                .isZero();
    }

    @Test
    void aSampleHoldsOnlyViewsOfRestrictedRecordsAndFollowsItsSeed() {
        String restricted = town.annasRecord("{title: 'Restricted', restriction: ['unit:hr~']}");
        String open = anna.record("{title: 'Open'}");
        IntStream.range(0, 12)
                .forEach(view -> List.of("/records/" + restricted, open).forEach(anna::get));

        Answer sample = auditor.get("/audit/sample?size=5&seed=1");

        assertThat(sample.rows("record", "action")).hasSize(5).containsOnly(restricted + " record_viewed");
        assertThat(auditor.get("/audit/sample?size=5&seed=1").each("sequence")).isEqualTo(sample.each("sequence"));
        assertThat(auditor.get("/audit/sample?size=5&seed=2").each("sequence")).isNotEqualTo(sample.each("sequence"));
        assertThat(auditor.get("/audit/sample").total()).isEqualTo(12);
    }

    @Test
    void aKeptHashStaysInTheChain() {
        String kept = auditor.get("/audit/chain").text("headHash");
        anna.record("{title: 'Later'}");

        Answer later = auditor.get("/audit/chain?hash=" + kept);

        assertThat(later.text("intact")).as(later.body()).isEqualTo("true");
        assertThat(later.text("headHash")).isNotEqualTo(kept);
        assertThat(auditor.get("/audit/chain?hash=ab").text("intact")).isEqualTo("false");
    }
}
