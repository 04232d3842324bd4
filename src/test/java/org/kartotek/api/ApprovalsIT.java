package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Slow;
import org.kartotek.support.Town;

@OnBothDatabases
class ApprovalsIT {

    private static final String APPROVE = "{decision: 'approve'}";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");
    private final Client dina = town.as("dina");
    private final String record = anna.record(
            "{title: 'Permit', text: 'You may build.', correspondents: [{role: 'recipient', name: 'Lis', address: 'Birch Road'}]}");

    @Test
    void whoeverAskedIsToldWhenADecisionLeavesALaterStepWithoutADecider() {
        dina.put("/users/dina~/deputies/carl~", "{}").is(201);
        String approval = ask("user:dina~", "user:carl~");
        String page = record.replace("/records/", "/records/view?id=");
        assertThat(session("carl").page(page).body())
                .contains("If you approve, only a deputy can decide the step of Carl");

        carl.post(approval + "/decisions", APPROVE).is(200);

        assertThat(anna.get("/inbox").each("kind")).containsExactly("no_decider");
        assertThat(session("anna").page(page).body()).contains("Only a deputy can decide the step of Carl");
    }

    @Test
    void sendingCancelsAPendingApproval() {
        String approval = ask("user:carl~");

        anna.post(record + "/dispatches", "{via: 'post'}").is(201);

        assertThat(status(approval)).isEqualTo("cancelled");
        assertThat(carl.get("/work/for_me").total()).isZero();
    }

    private String ask(String... steps) {
        return record + "/approvals/"
                + anna.post(record + "/approvals", Map.of("steps", List.of(steps)))
                        .is(201)
                        .id();
    }

    private Client session(String user) {
        return Session.signIn(new Client(Portal.address()).in(town.own("~")), user + "~", Town.PASSWORD);
    }

    private String status(String approval) {
        return anna.get(approval).text("status");
    }

    @Test
    void stepsAreSharedAtOnceAndAnnouncedAndDecidedInTurn() {
        String approval = ask("user:carl~", "user:dina~");

        assertThat(town.right("dina", record)).isEqualTo("write_documents");
        assertThat(carl.get("/inbox").rows("kind", "channel")).containsExactly("shared approval");
        assertThat(dina.get("/inbox").total() + dina.get("/work/for_me").total())
                .isZero();
        assertThat(anna.get("/work/for_others").rows("kind", "with")).containsExactly("approval_asked user:carl~");
        dina.post(approval + "/decisions", APPROVE).refused(409, "out_of_turn");
        anna.post(approval + "/decisions", APPROVE).refused(403, "not_approver");
        anna.post(record + "/approvals", "{steps: ['user:bo~']}").refused(409, "approval_pending");

        assertThat(carl.post(approval + "/decisions", APPROVE).is(200).text("status"))
                .isEqualTo("pending");
        assertThat(dina.get("/work/for_me").rows("kind", "title")).containsExactly("approval_to_decide Permit");
        assertThat(dina.post(approval + "/decisions", APPROVE).is(200).text("status"))
                .isEqualTo("approved");
        assertThat(anna.get("/inbox").each("kind")).containsExactly("approved");
        assertThat(anna.get(record + "/history").each("text")).contains("Approved version 1, in the step of Dina");
        assertThat(anna.get("/work/for_others").total()).isZero();
    }

    @Test
    void returningNeedsACommentAndTheNextApproverSeesWhatChanged() {
        String first = ask("user:carl~");
        carl.post(first + "/decisions", "{decision: 'return', comment: ' '}").refused(422, "required");
        assertThat(carl.post(first + "/decisions", "{decision: 'return', comment: 'zqxno'}")
                        .is(200)
                        .text("status"))
                .isEqualTo("returned");
        anna.patch(record, "{text: 'You may not build.'}").is(200);
        anna.upload(record, "map.txt", "A map").is(201);

        JsonNode changes = carl.get(ask("user:carl~") + "/changes").json();
        assertThat(changes.get("text").findValuesAsText("mark")).containsExactly("same", "added", "same");
        assertThat(changes.get("filesAdded")).hasToString("[\"map.txt\"]");
        assertThat(anna.get(record + "/approvals").rows("status", "textVersion"))
                .containsExactly("pending 2", "returned 1");
        assertThat(town.withRole("hanne", "auditor")
                        .get("/audit?record=" + anna.get(record).id())
                        .body())
                .contains("approval_decided")
                .doesNotContain("zqxno");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"title", "text", "formatting", "recipient", "copy", "attached", "replaced", "removed", "restored"
            })
    void aChangeToWhatWouldLeaveMakesAGivenApprovalOutdated(String change) {
        String document =
                "/documents/" + anna.upload(record, "map.txt", "A map").id();
        anna.patch(record, "{text: 'Second'}").is(200);
        String approval = ask("user:carl~");
        carl.post(approval + "/decisions", APPROVE).is(200);

        Answer changed = switch (change) {
            case "title" -> anna.patch(record, "{title: 'Other'}");
            case "text" -> carl.patch(record, "{text: 'Other'}");
            case "formatting" -> anna.patch(record, "{html: '<p><s>Second</s></p>'}");
            case "recipient" ->
                anna.patch(record, "{correspondents: [{role: 'recipient', name: 'Lis', address: 'Ash Close'}]}");
            case "copy" ->
                anna.patch(
                        record,
                        "{correspondents: [{role: 'recipient', name: 'Lis', address: 'Birch Road'}, {role: 'copy', name: 'Bo'}]}");
            case "attached" -> anna.upload(record, "more.txt", "More");
            case "replaced" -> anna.sendFile(document + "/versions", "map.txt", new byte[] {'x'});
            case "removed" -> anna.delete(document);
            default -> anna.post(record + "/versions/1/restore", null);
        };
        assertThat(changed.status()).isLessThan(300);
        assertThat(status(approval)).isEqualTo("outdated");
        assertThat(anna.get(approval + "/changes").body()).containsPattern("\\[[\"{]|\"formatting\":true");
    }

    @Test
    void otherChangesLeaveItAndTheLetterThatTheApproverSawAsTheyAre() {
        String document =
                "/documents/" + anna.upload(record, "map.txt", "A map").id();
        String approval = ask("user:carl~");
        String seen = Pdfs.text(carl.get(record + "/letter").response().body());

        anna.patch(record, "{keywords: 'x', date: '2001-01-01', level: 'unit'}").is(200);
        anna.put(document + "/checkout", null).is(200);
        anna.post(record + "/notes", "{message: 'A note'}").is(201);
        town.admin()
                .post("/templates", "{kind: 'letterhead', name: 'New', unit: 'town~', footer: 'Pay at once'}")
                .is(201);

        assertThat(status(approval)).isEqualTo("pending");
        assertThat(Pdfs.text(anna.get(record + "/letter").response().body())).isEqualTo(seen);
        anna.delete(approval).is(204);
        assertThat(Pdfs.text(anna.get(record + "/letter").response().body())).contains("Pay at once");
    }

    @Test
    void aDeputyDecidesAndIsShownAsOneButDecidesNoSecondStep() {
        carl.put("/users/carl~/deputies/dina~", "{}").is(201);
        String approval = ask("user:carl~", "user:dina~");

        JsonNode step =
                dina.post(approval + "/decisions", APPROVE).is(200).json().at("/steps/0");
        assertThat(step.get("by").asText() + " " + step.get("asDeputy")).isEqualTo("dina~ true");
        dina.post(approval + "/decisions", APPROVE).refused(403, "not_approver");
        assertThat(anna.get(record + "/history").each("text")).contains("Approved version 1, as deputy for Carl");
    }

    @Test
    void withdrawingAStepsShareEndsAPendingApproval() {
        String approval = ask("user:carl~", "user:dina~");
        anna.delete(record + "/shares/"
                        + anna.get(approval).json().at("/steps/1/share").asText())
                .is(204);

        assertThat(status(approval)).isEqualTo("cancelled");
        carl.post(approval + "/decisions", APPROVE).refused(409, "out_of_turn");
        assertThat(carl.get("/work/for_me").total()).isZero();
    }

    @Test
    void anApproverWhomAGateBlocksIsNamedAndNothingIsShared() {
        anna.patch(record, "{restriction: ['unit:hr~']}").is(200);

        assertThat(anna.post(record + "/approvals", "{steps: ['user:bo~', 'user:carl~']}")
                        .refused(409, "outside_restriction")
                        .text("detail"))
                .contains("Carl");
        anna.post(record + "/approvals", "{steps: ['user:bo~', 'unit:it~', 'unit:hr~']}")
                .refused(409, "no_approver");
        anna.post(record + "/approvals", "{steps: ['user:bo~', 'user:bo~']}").refused(422, "invalid_value");
        anna.post(record + "/approvals", "{steps: ['user:anna~']}").refused(422, "share_with_self");
        anna.post(record + "/shares", "{channel: 'approval', party: 'user:bo~'}")
                .refused(422, "invalid_value");
        assertThat(anna.get(record + "/shares").total()).isZero();

        anna.post(record + "/approvals", "{steps: ['unit:hr~', 'user:carl~'], widenRestriction: true}")
                .is(201);
        assertThat(town.right("carl", record)).isEqualTo("write_documents");
        assertThat(anna.get(record).text("level")).isEqualTo("unit");
    }

    @Test
    @Slow
    void aPassedDeadlineRemindsTheApproverAndTellsWhoeverAsked() {
        String approval = record + "/approvals/"
                + anna.post(record + "/approvals", "{steps: ['user:carl~'], deadline: '2001-01-01'}")
                        .is(201)
                        .id();

        await().atMost(Duration.ofMinutes(1))
                .until(() -> carl.get("/inbox").each("kind"), List.of("reminded", "shared")::equals);
        assertThat(anna.get("/inbox").each("kind")).containsExactly("overdue");
        assertThat(carl.get("/work/overdue").each("kind")).containsExactly("approval_to_decide");
        anna.post(approval + "/reminders", null).refused(409, "reminded_lately");
    }

    @Test
    void aSavedRouteKeepsItsOrderAndIsItsOwnersAlone() {
        anna.post("/approval-routes", "{name: 'Permits', steps: ['user:bo~']}").is(201);
        String id = anna.post("/approval-routes", "{name: 'Permits', steps: ['user:dina~', 'unit:hr~']}")
                .is(201)
                .id();

        assertThat(anna.get("/approval-routes").items())
                .singleElement()
                .satisfies(route -> assertThat(route.get("steps")).hasToString("[\"user:dina~\",\"unit:hr~\"]"));
        carl.delete("/approval-routes/" + id).is(404);
    }

    /** The model is the status, and the approvers who have yet to decide. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void inRandomHistoriesARecordCanLeaveExactlyWhenItsApprovalHolds(long seed) {
        town.admin().patch("/settings", "{approvalBeforeSending: 'on'}").is(200);
        Random random = new Random(seed);
        List<String> waiting = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String approval = "";
        String expected = "none";
        for (int round = 0; round < 70; round++) {
            int move = random.nextInt(10);
            if (!expected.equals("pending") && move > 3) {
                waiting = new ArrayList<>(List.of("carl", "dina"));
                Collections.shuffle(waiting, random);
                approval =
                        ask(waiting.stream().map(name -> "user:" + name + "~").toArray(String[]::new));
                expected = "pending";
            } else if (move == 0) {
                anna.patch(record, "{text: 'Text " + round + "'}").is(200);
                expected = Set.of("pending", "approved").contains(expected) ? "outdated" : expected;
            } else if (!approval.isEmpty()) {
                String who = random.nextBoolean() ? "carl" : "dina";
                boolean hasTurn =
                        expected.equals("pending") && waiting.getFirst().equals(who);
                town.as(who)
                        .post(approval + "/decisions", move == 1 ? "{decision: 'return', comment: 'No'}" : APPROVE)
                        .is(hasTurn ? 200 : 409);
                if (hasTurn) {
                    waiting.removeFirst();
                    expected = move == 1 ? "returned" : waiting.isEmpty() ? "approved" : "pending";
                }
            }
            seen.add(expected);
            assertThat(approval.isEmpty() ? "none" : status(approval)).isEqualTo(expected);
            anna.post(record + "/dispatches/plan", "{via: 'post'}").is(expected.equals("approved") ? 200 : 409);
        }
        assertThat(seen).contains("pending", "approved", "outdated");
    }
}
