package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** The trail holds what happened, and nothing that did not. */
@OnBothDatabases
class TrueTrailIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client auditor = town.withRole("hanne", "auditor");
    private final String id = town.annasRecord("{title: 'Plan', text: 'Words', level: 'all'}");
    private final String record = "/records/" + id;

    @Test
    void aBulkChangeAndAPreviewViewNothing() {
        anna.post("/bulk/records", Map.of("ids", List.of(id), "level", "all")).is(200);
        anna.post("/bulk/records?preview=true", Map.of("ids", List.of(id), "level", "unit"))
                .is(200);
        anna.patch(record + "?preview=true", "{}").is(200);
        anna.post("/bulk/records", Map.of("ids", List.of(id), "level", "unit")).is(200);

        assertThat(actions()).containsExactly("record_created", "record_edited");
        assertThat(anna.get("/recent").total()).isZero();
    }

    @Test
    void whatABulkChangeSkipsIsLoggedAsRefused() {
        String hidden = town.annasRecord("{title: 'Hidden'}");

        town.as("carl")
                .post("/bulk/records", Map.of("ids", List.of(id, "999999999", hidden), "level", "unit"))
                .is(200);

        assertThat(auditor.get("/audit?actor=carl~&action=refused")
                        .each("record")
                        .reversed())
                .containsExactly(id, null, hidden);
    }

    @Test
    void aPageThatShowsOnlyTheTitleIsNoView() {
        String document = anna.upload(record, "a.txt", "a").id();
        Client session = session();

        assertThat(session.page("/records/document?id=" + document).is(200).body())
                .contains("Plan");
        assertThat(session.page("/cases/edit?record=" + id).is(200).body()).contains("Plan");

        assertThat(actions()).containsExactly("record_created", "document_added");
    }

    @Test
    void savingAnUntouchedFormIsNoFurtherView() {
        Client session = session();
        Button save = Button.on(session.page("/records/edit?id=" + id), Map.of()).stream()
                .filter(button -> button.name().endsWith(":save"))
                .findFirst()
                .orElseThrow();

        assertThat(save.press(session).is(200).body()).contains("has been saved");

        assertThat(actions())
                .as("the form, and the page that it leads to")
                .containsExactly("record_created", "record_viewed", "record_viewed");
    }

    @Test
    void headersAloneAndARefusedDownloadGiveNoContent() {
        String content = "/documents/" + anna.upload(record, "a.txt", "a").id() + "/content";
        String onCase = "/cases/"
                + anna.post("/cases", Map.of("title", "Case", "record", id)).id();

        assertThat(anna.call("HEAD", record, null).is(200).header("ETag")).isNotNull();
        Stream.of(content, onCase, onCase + "/archive", record + "/history?format=csv")
                .forEach(route -> anna.call("HEAD", route, null).is(200));
        Client session = Session.signIn(new Client(Portal.address()), town.own("anna~"), Town.PASSWORD);
        Stream.of(
                        "/records/view?id=" + id,
                        "/records/download?id=" + content.split("/")[2],
                        onCase.replace("/cases/", "/cases/view?id="))
                .forEach(
                        page -> session.request("HEAD", page, null, new byte[0]).is(200));
        anna.get(content + "?inline=perhaps").is(422);
        anna.get(onCase + "/archive?format=rar").is(422);

        assertThat(auditor.get("/audit?actor=anna~").each("action"))
                .contains("document_added")
                .doesNotContain("record_viewed", "case_viewed", "document_downloaded", "exported");
    }

    @Test
    void anExportNamesItsRecordOrCase() {
        String onCase =
                anna.post("/cases", Map.of("title", "Case", "record", id)).id();

        anna.get(record + "/history?format=csv").is(200);
        anna.get("/cases/" + onCase + "/access?format=csv").is(200);
        anna.get("/cases/" + onCase + "/archive").is(200);

        assertThat(auditor.get("/audit?action=exported").rows("record", "case").reversed())
                .containsExactly(id + " null", "null " + onCase, "null " + onCase);
        assertThat(auditor.get("/audit?action=case_viewed").total()).isZero();
    }

    @Test
    void whatChangesNothingIsNotLoggedAsAChange() {
        String checkOut = "/documents/" + anna.upload(record, "a.txt", "a").id() + "/checkout";

        anna.put(checkOut, null).is(200);
        anna.put(checkOut, null).is(200);
        anna.put(checkOut + "?takeOver=true", null).is(200);
        town.admin().post("/users/erik~/handover", "{successor: 'bo~'}").is(200);

        assertThat(actions()).containsExactly("record_created", "document_added", "document_checked_out");
        assertThat(auditor.get("/audit?action=handed_over").total()).isZero();
        assertThat(town.as("bo").get("/notices").each("topic")).doesNotContain("handover_to");
    }

    @Test
    void aRefusedChangeIsLoggedAsOneOnItsRecord() {
        Client carl = town.as("carl");
        String closed = anna.post("/cases", "{title: 'Closed'}").id();
        anna.patch("/cases/" + closed, "{status: 'closed'}").is(200);

        carl.upload(record, "a.txt", "a").is(403);
        anna.patch(record, Map.of("case", closed)).refused(409, "case_closed");
        anna.delete(record).is(204);
        carl.post("/bin/" + id + "/restore", null).is(404);

        assertThat(auditor.get("/audit?action=refused&record=" + id).items().reversed())
                .map(entry -> String.join(" ", entry.findValuesAsText("after")))
                .containsExactly("change right_required", "change case_closed", "change not_found");
    }

    @Test
    void inDanishNoValueIsInTheWordsOfARoute() {
        anna.patch(record, "{status: 'closed', type: 'inbound', deadline: '2999-03-31'}")
                .is(200);
        anna.patch("/users/anna~/settings", "{defaultLevel: 'unit', emailNotifications: 'off'}")
                .is(200);
        town.admin()
                .patch("/users/erik~", "{limited: true, roles: ['auditor']}")
                .is(200);
        town.as("carl").patch(record, "{title: 'Mine'}").is(403);
        anna.get("/users/anna~/access?format=csv").is(200);

        assertThat(auditor.with("Accept-Language", "da")
                        .get("/audit?limit=100")
                        .json()
                        .findValuesAsText("text"))
                .anyMatch(text -> text.endsWith(": Åben → Afsluttet"))
                .anyMatch(text -> text.endsWith(": Nej → Ja"))
                .anyMatch(text -> text.endsWith(": 31. mar. 2999"))
                .anyMatch(text -> text.endsWith(": Rettigheden er for lav"))
                .anyMatch(text -> text.endsWith(": Adgangsinformation (Anna)"))
                .noneMatch(
                        text -> text.matches(".*[:→] (true|false|unit|off|inbound|auditor|change|csv|\\w+_\\w+)\\b.*"));
    }

    private Client session() {
        return Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
    }

    private List<String> actions() {
        return auditor.get("/audit?record=" + id).each("action").reversed();
    }
}
