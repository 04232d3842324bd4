package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class ShareEndsIT {
    private static final Instant NEXT_WEEK =
            Instant.now().plus(Duration.ofDays(7)).truncatedTo(ChronoUnit.SECONDS);
    private static final Instant NEXT_MONTH = NEXT_WEEK.plus(Duration.ofDays(23));

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String record = anna.record("{title: 'Plan'}");

    @AfterEach
    void removeTheDefault() {
        town.admin().patch("/settings", "{shareDays: null}").is(200);
    }

    @Test
    void fromItsEndAShareIsAsIfWithdrawnAndThePastSaysSo() {
        Instant end = soon(1_500);
        share(anna, record, "chat", "user:dina~", end);
        assertThat(town.as("dina").get("/records").total()).isOne();

        awaitPassing(end.plusMillis(200));

        assertThat(town.right("dina", record)).isEqualTo("none");
        assertThat(town.as("dina").get("/records").total()).isZero();
        assertThat(town.as("dina").get("/inbox").total()).isZero();
        assertThat(anna.get(record + "/shares?withdrawn=true").each("until")).containsExactly(end.toString());
        assertThat(town.admin()
                        .get(record + "/timeline")
                        .rows("user", "after", "at")
                        .getFirst())
                .isEqualTo("dina~ none " + end);
        assertThat(town.admin().get(record + "/access?at=" + end.minusMillis(1)).each("user"))
                .contains("dina~");
        assertThat(town.admin().get(record + "/access?at=" + end).each("user")).containsExactly("anna~");
    }

    @Test
    void manyThatEndTogetherAreGoneEverywhereAtOnceAndEachGetsItsEntry() {
        List<String> records = IntStream.range(0, 30)
                .mapToObj(number -> anna.record("{title: 'Many'}"))
                .toList();
        String unitWide = anna.record("{title: 'For all', level: 'all'}");
        Client dina = town.as("dina");
        Instant end = soon(6_000);
        List<String> shares = records.stream()
                .map(each -> share(anna, each, "send", "user:dina~", end))
                .toList();
        anna.post(
                        unitWide + "/shares",
                        Map.of(
                                "channel",
                                "chat",
                                "party",
                                "user:dina~",
                                "message",
                                "Whispered",
                                "until",
                                end.toString()))
                .is(201);
        String approval = anna.post(record + "/approvals", "{steps: ['user:dina~']}")
                .is(201)
                .json()
                .at("/steps/0/share")
                .asText();
        anna.patch(record + "/shares/" + approval, Map.of("until", end.toString()))
                .is(200);
        assertThat(dina.get("/records?q=whispered&match=exact").total()).isOne();
        // These come after the index has got ready for the moment.
        awaitPassing(end.minusMillis(1_200));
        anna.patch(shares.get(0), "{until: null}").is(200);
        anna.delete(shares.get(1)).is(204);
        anna.patch(records.get(2), "{title: 'Edited'}").is(200);
        share(anna, records.get(3), "note", "user:carl~", end);

        awaitPassing(end);

        assertThat(dina.get("/records").rows("title", "myRight"))
                .containsExactly("For all read", "Many write_documents");
        assertThat(town.as("carl").get("/records").each("title")).containsExactly("For all");
        assertThat(dina.get("/records?q=whispered&match=exact").total()).isZero();
        assertThat(dina.get("/inbox").each("title")).containsOnly("Many");
        dina.patch(records.getLast(), "{text: 'Late'}").is(404);
        assertThat(anna.get(record + "/approvals").each("status")).containsExactly("cancelled");
        assertThat(town.admin()
                        .get("/users/dina~/access?at=" + end.minusMillis(1))
                        .total())
                .isEqualTo(31);
        assertThat(town.admin().get("/users/dina~/access?at=" + end).total()).isEqualTo(2);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(
                                anna.get(records.getLast() + "/history").rows("action", "at"))
                        .contains("share_ended " + end));
        assertThat(town.admin()
                        .get(records.getLast() + "/timeline")
                        .rows("user", "after", "at")
                        .getFirst())
                .isEqualTo("dina~ none " + end);
        assertThat(dina.get("/records").total()).isEqualTo(2);
        assertThat(town.withRole("hanne", "auditor")
                        .get("/audit/evidence")
                        .is(200)
                        .json()
                        .get("differences"))
                .isEmpty();
    }

    @Test
    void whoeverMayWithdrawBringsTheEndForwardAndPuttingItOffTakesMore() {
        String fays = share(anna, record, "supplementary", "user:fay~", null);
        String eriks = share(town.as("fay"), record, "send", "user:erik~", NEXT_MONTH);
        anna.share(record, "participant", "user:fay~");
        town.as("erik").patch(eriks, until(NEXT_WEEK)).refused(403, "right_required");
        anna.delete(fays).is(204);

        assertThat(town.as("fay").patch(eriks, until(NEXT_WEEK)).is(200).text("until"))
                .isEqualTo(NEXT_WEEK.toString());
        town.as("fay").patch(eriks, until(NEXT_MONTH)).refused(403, "right_required");
        town.as("fay").patch(eriks, "{until: null}").refused(403, "right_required");
        assertThat(anna.patch(eriks, "{until: null}").is(200).text("until")).isNull();
        anna.patch(eriks, "{until: '2020-01-01'}").refused(422, "invalid_value");
        anna.patch(eriks, "{until: 'soon'}").refused(422, "invalid_value");
    }

    @Test
    void nobodyPutsOffTheEndOfAShareThatReachesThem() {
        String own = share(anna, record, "supplementary", "unit:it~", NEXT_WEEK);
        anna.share(record, "supplementary", "user:carl~");
        town.as("carl").patch(own, until(NEXT_MONTH)).refused(403, "own_share");
        town.as("carl").patch(own, until(NEXT_WEEK.minusSeconds(1))).is(200);
    }

    @Test
    void whatATemporaryReaderSharesEndsNoLaterThanTheirOwnAccess() {
        share(anna, record, "send", "user:carl~", NEXT_WEEK);
        town.as("carl").put("/users/carl~/deputies/bo~", "{}").is(201);
        String dinas = share(town.as("carl"), record, "send", "user:dina~", NEXT_MONTH);
        share(town.as("bo"), record, "note", "user:erik~", null);
        town.as("carl").patch(dinas, "{until: null}").refused(409, "ends_with_sharer");
        assertThat(anna.get(record + "/shares").each("until")).hasSize(3).containsOnly(NEXT_WEEK.toString());

        anna.patch(record, "{level: 'all'}").is(200);
        assertThat(town.as("carl").patch(dinas, "{until: null}").is(200).text("until"))
                .isNull();
    }

    @Test
    void theOrganisationsDefaultIsForMessagesThatAreGivenNoEnd() {
        assertThat(town.admin()
                        .patch("/settings", "{shareDays: 30}")
                        .is(200)
                        .json()
                        .get("shareDays")
                        .intValue())
                .isEqualTo(30);
        town.admin().patch("/settings", "{shareDays: -1}").refused(422, "invalid_value");
        Answer sent = anna.post(record + "/shares", "{channel: 'send', party: 'user:bo~'}")
                .is(201);

        assertThat(Duration.between(Instant.parse(sent.text("at")), Instant.parse(sent.text("until"))))
                .isEqualTo(Duration.ofDays(30));
        assertThat(anna.post(record + "/shares", "{channel: 'participant', party: 'user:bo~'}")
                        .text("until"))
                .isNull();
        assertThat(anna.post(record + "/shares", "{channel: 'send', party: 'user:bo~', until: null}")
                        .text("until"))
                .isNull();
    }

    @Test
    void previewsAndReportsShowTheEndThatWasSetAtTheirMoment() {
        Map<String, String> body = Map.of("channel", "send", "party", "user:dina~", "until", NEXT_WEEK.toString());
        assertThat(anna.post(record + "/shares?preview=true", body).rows("user", "until"))
                .containsExactly("dina~ " + NEXT_WEEK);
        String share = share(anna, record, "send", "user:dina~", NEXT_WEEK);
        Instant then = Instant.now();
        anna.patch(share, until(NEXT_MONTH)).is(200);

        assertThat(anna.get(record + "/access/dina~")
                        .json()
                        .at("/reasons/0/until")
                        .asText())
                .isEqualTo(NEXT_MONTH.toString());
        assertThat(town.admin()
                        .get("/users/dina~/access?at=" + then)
                        .json()
                        .at("/items/0/reasons/0/until")
                        .asText())
                .isEqualTo(NEXT_WEEK.toString());
        assertThat(town.admin().get(record + "/timeline").each("text").getFirst())
                .contains("Until");
    }

    @Test
    void aReviewerKeepsAShareUntilADateAndTheEvidenceStaysSo() {
        String share = share(anna, record, "send", "user:dina~", null);
        Client hanne = town.withRole("hanne", "auditor");
        String campaign = "/campaigns/"
                + hanne.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                        .is(201)
                        .id();
        List<String> items = anna.get("/reviews").each("id");

        anna.post("/reviews/decisions", Map.of("items", items, "decision", "revoke", "until", NEXT_WEEK.toString()))
                .refused(422, "invalid_value");
        anna.post("/reviews/decisions", Map.of("items", items, "decision", "keep", "until", NEXT_WEEK.toString()))
                .is(200);
        assertThat(anna.get(record + "/shares").each("until")).containsExactly(NEXT_WEEK.toString());
        hanne.post(campaign + "/close", null).is(200);
        anna.patch(share, "{until: null}").is(200);
        assertThat(hanne.get(campaign + "/items").rows("decision", "until")).containsExactly("kept " + NEXT_WEEK);
    }

    @Test
    void theRecipientIsWarnedBeforehand() {
        Instant end = soon(9_000);
        share(anna, record, "send", "user:dina~", end);
        await().atMost(Duration.ofSeconds(9))
                .untilAsserted(() -> assertThat(town.as("dina").get("/inbox").rows("kind", "until"))
                        .contains("ending " + end));
    }

    private static String share(Client sharer, String record, String channel, String party, Instant until) {
        Map<String, Object> body = new HashMap<>(Map.of("channel", channel, "party", party));
        if (until != null) {
            body.put("until", until.toString());
        }
        return record + "/shares/"
                + sharer.post(record + "/shares", body).is(201).id();
    }

    private static Map<String, String> until(Instant end) {
        return Map.of("until", end.toString());
    }

    private static Instant soon(long milliseconds) {
        return Instant.now().plusMillis(milliseconds).truncatedTo(ChronoUnit.MILLIS);
    }

    private static void awaitPassing(Instant moment) {
        await().pollInterval(Duration.ofMillis(10)).until(() -> Instant.now().isAfter(moment));
    }
}
