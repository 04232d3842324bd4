package org.kartotek.secondperson;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.ScimClient;
import org.kartotek.support.SecondPerson;
import org.kartotek.support.Town;

/** Ida, an administrator, tries each way to Anna's records. Hanne is the auditor. */
@OnBothDatabases
class LoneAdministratorIT {
    private static final String MAILBOX =
            "{name: 'Post', unit: 'hr~', server: '127.0.0.1:1', username: 'post', secret: 'old', paused: true}";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client ida = town.withRole("ida", "administrator");
    private final Client hanne = town.withRole("hanne", "auditor");
    private final String record = anna.record("{title: 'Marker', level: 'unit'}");
    private SecondPerson secondPerson;

    @AfterEach
    void turnOff() {
        if (secondPerson != null) {
            secondPerson.close();
        }
    }

    @Test
    void everyWayWaitsAndHasNoEffectUntilItIsConfirmed() {
        Map<String, String> targets = prepareWays();
        secondPerson = new SecondPerson(town.admin(), hanne);
        for (Ways.Way way : Ways.held()) {
            Instant before = Instant.now().plusMillis(1).truncatedTo(ChronoUnit.MILLIS);
            Answer held = way.send(way.write().startsWith("SettingsService.changeOrg") ? town.admin() : ida, targets)
                    .is(202);
            assertThat(held.text("status")).isEqualTo("waiting");
            assertThat(changesSince(before)).as("%s", way).containsExactly("change_held");
            assertThat(hanne.get("/pending-changes/" + held.id()).is(200).json().get("changes"))
                    .as("%s", way)
                    .isNotEmpty();
            assertThat(hanne.get("/pending-changes/" + held.id()).body())
                    .doesNotContain("Marker", "new-password", "argon2");

            assertThat(secondPerson.confirm(held).is(200).text("status"))
                    .as("%s", way)
                    .isEqualTo("confirmed");
            assertThat(changesSince(before))
                    .as("%s", way)
                    .contains("change_confirmed")
                    .hasSizeGreaterThan(2);
        }
        new Client(Portal.address()).signIn(town.own("second~"), "new-password");
        assertThat(hanne.get("/pending-changes").each("by")).doesNotContain("ida~");
    }

    @Test
    void neitherTheMakerNorWhoeverGainsDecides() {
        Client jon = town.withRole("jon", "administrator");
        secondPerson = new SecondPerson(town.admin(), hanne);
        String change = "/pending-changes/"
                + ida.patch("/users/jon~", "{units: ['town~', 'hr~']}").is(202).id();

        for (String decision : List.of("/confirm", "/reject")) {
            ida.post(change + decision, null).refused(403, "own_change");
            jon.post(change + decision, null).refused(403, "gains_by_change");
            anna.post(change + decision, null).refused(403, "role_required");
        }
        assertThat(hanne.post(change + "/confirm?preview=true", null).rows("user", "after"))
                .containsExactly("jon~ full_write");
        assertThat(hanne.get("/notices").each("topic")).containsExactly("change_waits");
        assertThat(hanne.post(change + "/reject", null).is(200).text("status")).isEqualTo("rejected");
        hanne.post(change + "/confirm", null).refused(409, "not_waiting");
        assertThat(town.right("jon", record)).isEqualTo("none");
        assertThat(ida.get("/notices").each("topic")).containsExactly("change_rejected");
        assertThat(hanne.get("/notices").total()).isZero();
    }

    @Test
    void anotherAuthoritysAuditorSeesNothingOfIt() {
        town.admin().patch("/users/gus~", "{roles: ['auditor']}").is(200);
        secondPerson = new SecondPerson(town.admin(), hanne);
        String id = ida.patch("/users/ida~", "{units: ['hr~']}").is(202).id();

        town.as("gus").post("/pending-changes/" + id + "/confirm", null).refused(404, "not_found");
        assertThat(town.as("gus").get("/pending-changes").each("id")).doesNotContain(id);
        hanne.delete("/pending-changes/" + id).refused(403, "not_own_change");
        ida.delete("/pending-changes/" + id).is(204);
    }

    @Test
    void aChangedEffectIsShownAgain() {
        secondPerson = new SecondPerson(town.admin(), hanne);
        String change = "/pending-changes/"
                + ida.put("/groups/staff-matters~", "{name: 'Staff', members: ['anna~', 'carl~', 'ida~']}")
                        .is(202)
                        .id();
        String seen = hanne.get(change).text("version");
        anna.record("{title: 'New', level: 'all', restriction: ['group:staff-matters~']}");
        hanne.with("If-Match", seen).post(change + "/confirm", null).refused(412, "stale");

        town.putSet("group:staff-matters", List.of("anna~")).is(200);
        hanne.post(change + "/confirm", null).refused(409, "effect_changed");
        assertThat(hanne.get(change).json().get("changes").get(0).asText()).contains("Carl, Ida");
        hanne.with("If-Match", hanne.get(change).text("version"))
                .post(change + "/confirm", null)
                .is(200);
    }

    @Test
    void whatOnlyTakesAccessAwayAppliesAtOnce() {
        town.admin().put("/mailboxes/post~", MAILBOX).is(201);
        secondPerson = new SecondPerson(town.admin(), hanne);

        ida.patch("/users/bo~", "{active: false, limited: true, name: 'Bo Berg'}")
                .is(200);
        ida.patch("/users/fay~", "{units: ['it~']}").is(200);
        ida.put("/teams/project~", "{name: 'Project', members: []}").is(200);
        ida.put("/units/new~", "{name: 'New', parent: 'town~'}").is(201);
        ida.put("/mailboxes/post~", "{restriction: ['user:anna~']}").is(200);
        ida.patch("/users/ida~", "{email: 'ida@example.org'}").is(200);
        ida.importFile("records", "title,unit\nNew,hr~").is(200);
        anna.put("/users/anna~/deputies/carl~", "{}").is(201);
        anna.patch("/users/anna~/settings", "{defaultLevel: 'all'}").is(200);
        anna.post("/users/anna~/handover", "{successor: 'dina~'}").is(200);
    }

    @Test
    void aChangeByAMakerWhoHasLostTheRoleIsNeverMade() {
        secondPerson = new SecondPerson(town.admin(), hanne);
        Answer held = ida.patch("/users/ida~", "{units: ['hr~']}");
        town.admin().patch("/users/ida~", "{roles: []}").is(200);
        secondPerson.confirm(held).refused(409, "change_outdated");
    }

    @Test
    void anImportedRecordOpensNoCaseUntilThatIsConfirmed() {
        Answer made = anna.post("/cases", Map.of("title", "Marker", "record", record.replace("/records/", "")))
                .is(201);
        String file = "title,unit,level,case\nKey,it~,unit," + made.text("number");
        secondPerson = new SecondPerson(town.admin(), hanne);

        Answer held = ida.importFile("records", file).is(202);
        town.as("carl").get("/cases/" + made.id()).is(404);
        assertThat(secondPerson.confirm(held).is(200).text("status")).isEqualTo("allowed");
        ida.importFile("records", file.replace("it~,unit", "it~,all")).is(202);
        ida.importFile("records", file).is(200);
        town.as("carl").get("/cases/" + made.id()).is(200);
        ida.importFile("records", file.replace("Key", "Again")).is(202);
    }

    @Test
    void anEmptyImportedCaseIsNotOpenedAloneWhateverItsNumber() {
        town.admin()
                .importFile("cases?authority=town~", "number,title,unit\n,Marker,hr~\nX-1,Marker,hr~")
                .is(200);
        List<String> numbers = anna.get("/cases?q=marker").each("number");
        secondPerson = new SecondPerson(town.admin(), hanne);

        assertThat(numbers).hasSize(2);
        for (String number : numbers) {
            Answer held = ida.importFile("records", "title,unit,level,case\nKey,town~,unit," + number)
                    .is(202);
            assertThat(town.admin()
                            .get("/pending-changes/" + held.id())
                            .json()
                            .at("/warnings/0")
                            .asText())
                    .startsWith("Ida, who made this change, can come to open");
        }
    }

    @Test
    void aColleaguesNewRecordsAreNotSentToTheMakersUnitAlone() {
        town.admin().patch("/users/ida~", "{units: ['hr~']}").is(200);
        Client jon = town.withRole("jon", "administrator");
        secondPerson = new SecondPerson(town.admin(), hanne);

        ida.patch("/users/fay~?records=stay", "{units: ['hr~']}").is(202);
        ida.importFile("users", "username,units\nfay~,hr~").is(202);
        jon.patch("/users/fay~?records=stay", "{units: ['hr~']}").is(200);
    }

    @Test
    void theConfirmerOfAPasswordIsToldWhatItOpens() {
        secondPerson = new SecondPerson(town.admin(), hanne);
        Answer held = ida.patch("/users/anna~", "{password: 'new-password'}").is(202);

        assertThat(hanne.get("/pending-changes/" + held.id())
                        .json()
                        .at("/warnings/0")
                        .asText())
                .contains("can sign in as Anna");
    }

    @Test
    void syncNeedsAnAccountThatCanDoNothingElse() {
        Client directory = town.withRole("sync", "directory");
        town.admin().patch("/users/sync~", "{roles: ['directory', 'auditor']}").refused(422, "invalid_value");
        String open = anna.record("{title: 'For all', level: 'all'}");
        secondPerson = new SecondPerson(town.admin(), hanne);
        String joining = "{op: 'add', path: 'members', value: [{value: 'dina~'}]}";

        new ScimClient(ida).patch("/Groups/staff-matters~", joining).is(403);
        new ScimClient(directory).patch("/Groups/staff-matters~", joining).is(200);
        assertThat(ida.get("/groups/staff-matters~").body()).contains("dina~");
        directory.get(open).refused(403, "directory_only");
        directory.patch("/users/ida~", "{units: ['hr~']}").refused(403, "directory_only");
        assertThat(anna.get(open + "/access").each("user")).doesNotContain("sync~");
        ida.patch("/users/sync~", "{password: 'known-to-ida'}").is(202);
        ida.patch("/users/ida~", "{roles: ['directory']}").is(202);
    }

    private List<String> changesSince(Instant moment) {
        return town.admin().get("/audit?limit=1000&from=" + moment).items().stream()
                .filter(entry -> !entry.get("change").isNull()
                        && !entry.get("actor").asText().startsWith("("))
                .map(entry -> entry.get("action").asText())
                .toList();
    }

    /** Erik has left a record and two cases behind, and Bo is limited. */
    private Map<String, String> prepareWays() {
        Client erik = town.as("erik");
        Map<String, String> targets = Map.of(
                "$record",
                erik.post("/records", "{title: 'Marker'}").id(),
                "$case",
                erik.post("/cases", "{title: 'Marker'}").id(),
                "$otherCase",
                erik.post("/cases", "{title: 'Marker'}").id());
        erik.record("{title: 'Marker'}");
        town.as("fay").record("{title: 'Marker', level: 'unit'}");
        town.admin().patch("/users/erik~", "{active: false}").is(200);
        town.admin().patch("/users/bo~", "{limited: true}").is(200);
        town.admin().put("/mailboxes/post~", MAILBOX).is(201);
        town.admin().patch("/settings", "{shareDays: 30}").is(200);
        Authenticator.enrol(town.as("dina"), "dina~");
        return targets;
    }
}
