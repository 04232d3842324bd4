package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class FindingsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client auditor = town.withRole("hanne", "auditor");

    @Test
    void aSoundAuthorityHasNone() {
        anna.share(anna.record("{title: 'Fine', restriction: ['group:staff-matters~']}"), "send", "user:carl~");
        town.admin()
                .importFile("records?authority=town~", "title,responsible,participants\nImported,bo~,dina~")
                .is(200);

        assertThat(auditor.get("/findings").each("count")).hasSize(11).containsOnly("0");
    }

    @Test
    void aLeaverLeavesFindingsThatRecoveryMends() {
        String own = town.annasRecord("{title: 'Own'}");
        String caseId = anna.post(
                        "/cases", Map.of("title", "Case", "record", own, "restriction", List.of("user:anna~")))
                .id();
        String shared = town.annasRecord("{title: 'Shared', level: 'unit'}");
        anna.share("/records/" + shared, "send", "user:carl~");
        town.putSet("group:staff-matters", List.of("anna~")).is(200);
        town.admin().patch("/users/anna~", "{active: false}").is(200);

        assertThat(found("unreachable_record", "record", "remedy")).containsExactly(own + " recover_record");
        assertThat(found("unreachable_case", "case")).containsExactly(caseId);
        assertThat(found("absent_responsible", "record", "remedy"))
                .containsExactly(shared + " see_access", own + " recover_record");
        assertThat(found("sharer_lost_access", "record", "party")).containsExactly(shared + " user:carl~");
        assertThat(found("empty_group", "party")).containsExactly("group:staff-matters~");

        town.admin()
                .post("/cases/" + caseId + "/recovery", "{responsible: 'user:bo~', reason: 'Too early'}")
                .refused(409, "would_lock_out");
        town.admin()
                .post("/records/" + own + "/recovery", "{responsible: 'user:bo~', reason: 'Anna has left'}")
                .is(204);
        assertThat(found("unreachable_record")).isEmpty();
        assertThat(found("unreachable_case")).isEmpty();
        assertThat(found("administrator_action", "text"))
                .singleElement()
                .asString()
                .contains("Anna has left");
    }

    @Test
    void anEmptiedCaseIsRecoveredForItsNewResponsible() {
        String record = town.annasRecord("{title: 'Moved'}");
        String route = "/cases/"
                + anna.post("/cases", Map.of("title", "Case", "record", record)).id();
        String recovery = "{responsible: 'user:bo~', reason: 'Emptied'}";
        anna.post(route + "/recovery", recovery).is(403);
        town.admin().post(route + "/recovery", recovery).refused(409, "not_locked_out");
        anna.patch("/records/" + record, "{case: null}").is(200);

        town.admin().post(route + "/recovery", recovery).is(204);

        assertThat(town.as("bo").get(route).is(200).text("responsible")).isEqualTo("user:bo~");
    }

    @Test
    void transfersResetsJoiningAndWideRestrictionsAreFound() {
        String record = town.annasRecord("{title: 'Wide', level: 'all', restriction: ['unit:hr~', 'unit:it~']}");
        Client ida = town.withRole("ida", "administrator");
        ida.patch("/users/anna~?records=stay", "{units: ['it~']}").is(200);
        ida.patch("/users/bo~", "{password: 'reset-password'}").is(200);
        ida.patch("/users/ida~", "{units: ['town~', 'payroll~']}").is(200);

        assertThat(found("absent_responsible", "text")).containsExactly("Its responsible, Anna, has left Hr.");
        assertThat(found("widely_read?manyReaders=5", "record", "text"))
                .containsExactly(record + " 5 people can read it.");
        assertThat(found("widely_read?manyReaders=6")).isEmpty();
        assertThat(found("administrator_action", "text"))
                .satisfiesExactly(
                        joined -> assertThat(joined).startsWith("Ida added themself to Payroll"),
                        reset -> assertThat(reset).startsWith("Ida reset the password of Bo"));
    }

    @Test
    void aShareIsUsedOnlyWhenItsRecipientOpensTheRecord() {
        String record = anna.record("{title: 'Shared'}");
        anna.share(record, "send", "user:carl~");
        anna.share(record, "send", "user:dina~");
        town.as("carl").get(record).is(200);

        assertThat(found("unused_share?unusedDays=0", "text"))
                .satisfiesExactly(
                        dina -> assertThat(dina).endsWith("never been used."),
                        carl -> assertThat(carl).contains("last used"));
        assertThat(found("unused_share?unusedDays=1")).isEmpty();
    }

    private List<String> found(String kind, String... fields) {
        return auditor.get("/findings/" + kind).rows(fields);
    }
}
