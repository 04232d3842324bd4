package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** What format 11 keeps of letters, and what it makes of earlier data. The files are those of {@link StoredFormatsIT}. */
@OwnServers
class LetterFormatsIT {

    @TempDir
    Path folder;

    @Test
    void formatElevenKeepsCorrespondentsVersionsTemplatesApprovalsAndSentCopies() throws Exception {
        StoredFormat.open(folder, 11);
        try (Jar server = Jar.serve(folder, Map.of())) {
            Client visitor = new Client(server.address());
            Client writer = visitor.signIn("successor", Town.PASSWORD);
            String permit = "/records/"
                    + writer.get("/records?type=outbound&contact=010180-1234")
                            .each("id")
                            .getFirst();

            assertThat(writer.get("/contacts?q=lis").rows("name", "address", "records", "cases"))
                    .containsExactly("Lis Ørum 7 Birch Road\nLindeby 2 1");
            assertThat(writer.get("/cases?q=carport").each("deadline")).containsExactly("2077-01-31");
            assertThat(writer.get(permit + "/versions").each("text"))
                    .containsExactly("You may build.", "Dear Lis Ørum");
            assertThat(writer.get(permit + "/draft").text("html")).isEqualTo("<p>Half</p>");
            assertThat(writer.get(permit + "/approvals").each("status")).containsExactly("approved", "returned");
            assertThat(writer.get("/approval-routes").each("name")).containsExactly("Permits");
            assertThat(Pdfs.text(writer.get(permit + "/letter").response().body()))
                    .contains("The letterhead of that day", "You may build.");
            writer.post(permit + "/dispatches", "{via: 'email'}").refused(409, "no_mail_server");
            assertThat(writer.get(permit + "/dispatches").body()).contains("\"via\":\"post\"", "map.txt");
            assertThat(Pdfs.text(writer.get(permit + "/dispatches/1/content")
                            .response()
                            .body()))
                    .contains("7 Birch Road");
            assertThat(visitor.signIn("admin", Town.PASSWORD).get("/templates").rows("kind", "fileName"))
                    .containsExactly("letterhead null", "text null");
        }
        new Jar(folder, Map.of(), "verify").ends(0);
    }

    @Test
    void earlierMailsAreCaughtUpAndAnEarlierTextBecomesTheFirstVersion() throws Exception {
        StoredFormat.open(folder, 10);
        try (Jar server = Jar.serve(folder, Map.of())) {
            Client visitor = new Client(server.address());
            Client admin = visitor.signIn("admin", Town.PASSWORD);
            Client reader = visitor.signIn("successor", Town.PASSWORD);
            assertThat(reader.get("/contacts").total()).isZero();

            assertThat(admin.post("/mails/catch-up", null).is(200).text("filledIn"))
                    .isEqualTo("1");
            assertThat(reader.get("/records/264").json().get("correspondents").findValuesAsText("role"))
                    .startsWith("sender");
            reader.patch("/records/264", "{correspondents: []}").is(200);
            assertThat(admin.post("/mails/catch-up", null).text("filledIn"))
                    .as("mails filled in again after a user has emptied them")
                    .isEqualTo("0");

            Client anna = visitor.signIn("anna", Town.PASSWORD);
            anna.patch("/records/1", "{text: 'Four'}").is(200);
            assertThat(anna.get("/records/1/versions").each("text")).startsWith("Four", "One\r\ntwo, three");
        }
    }

    /** The log of an earlier format has a replaced text's hash alone, which is what deleting the kept text leaves. */
    @Test
    void aTextThatWasNotKeptIsAVersionWithItsAuthorAndNoText() throws Exception {
        try (Postgresql database = new Postgresql(folder.resolve("postgres"));
                Jar server = Jar.serve(
                        folder, Map.of("KARTOTEK_DB_URL", database.url(), "KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD))) {
            Client anna = SmallTown.setUp(new Client(server.address()));
            String record = anna.record("{title: 'Plan', text: 'One'}");
            anna.patch(record, "{text: 'Two'}").is(200);
            database.number("DELETE FROM record_text_past RETURNING 1");

            assertThat(anna.get(record + "/versions").rows("version", "by", "text"))
                    .containsExactly("2 anna Two", "1 anna null");
            anna.post(record + "/versions/1/restore", null).refused(409, "text_not_kept");
            assertThat(Session.signIn(new Client(server.address()), "anna", Town.PASSWORD)
                            .page("/records/versions?id=1")
                            .is(200)
                            .body())
                    .contains("Its text was not kept", "Two");
        }
    }
}
