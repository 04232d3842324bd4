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
import org.kartotek.support.StoredFormat;
import org.kartotek.support.Town;

/** What format 11 keeps of letters. The files are those of {@link StoredFormatsIT}. */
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
}
