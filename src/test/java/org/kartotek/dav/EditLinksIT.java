package org.kartotek.dav;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** Editing through WebDAV, request by request. */
@OnBothDatabases
class EditLinksIT {

    private static final String LOCK =
            "<lockinfo xmlns='DAV:'><lockscope><exclusive/></lockscope><locktype><write/></locktype><owner>Office</owner></lockinfo>";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client erik = town.as("erik");
    private final String record = anna.record("{title: 'Plan'}");
    private final String share = anna.share(record, "send", "user:erik~");
    private final String document = "/documents/"
            + anna.upload(record, "Plan for året.docx", "one").is(201).id();
    private final Client office = new Client(Portal.address());

    @Test
    void aLockIsACheckOutAndEachSaveAVersion() {
        String link = linkOf(erik);
        assertThat(link).matches("/dav/[0-9a-f]{48}/plan-for-aret.docx");
        assertThat(office.page(link).is(200).body()).isEqualTo("one");

        Client locking = lock(link);
        assertThat(holder()).isEqualTo("erik~");
        anna.post(document + "/edit-links", null).refused(409, "checked_out");
        send(office, "PUT", link, "no token").is(423);
        send(locking, "PUT", link, "two").is(204);
        send(locking, "PUT", link, "two").is(204);
        send(locking, "PUT", link, "three").is(204);
        assertThat(holder()).isEqualTo("erik~");
        send(locking, "UNLOCK", link, "").is(204);

        assertThat(holder()).isEqualTo("null");
        assertThat(anna.get(document + "/versions").each("version")).containsExactly("3", "2", "1");
        assertThat(anna.get(document + "/versions").each("name")).containsOnly("Plan for året.docx");
        assertThat(anna.get(document + "/content").body()).isEqualTo("three");
        assertThat(town.admin().get("/audit?actor=erik~").each("action"))
                .contains("document_downloaded", "document_checked_out", "document_replaced", "document_checked_in");
    }

    @Test
    void accessIsDecidedOnEveryRequest() {
        String link = linkOf(erik);
        Client locking = lock(link);

        anna.share(record, "participant", "user:erik~");
        anna.delete(share).is(204);
        office.page(link).is(200);
        send(locking, "PUT", link, "two").is(403);
        send(locking, "LOCK", link, "").is(403);

        anna.patch(record, "{restriction: ['user:anna~']}").is(200);
        for (String method : List.of("GET", "HEAD", "OPTIONS", "PROPFIND", "PROPPATCH", "PUT", "LOCK", "UNLOCK")) {
            send(locking, method, link, "").is(404);
            send(locking, method, link.replaceFirst("[^/]*$", ""), "").is(404);
        }
        assertThat(anna.get(document + "/content").body()).isEqualTo("one");
    }

    @Test
    void aLinkEndsWithItsSignInAndOpensNothingElse() {
        Client once = town.anew("erik");
        String ofToken = linkOf(once);
        String link = linkOf(erik);
        String secret = link.split("/")[2];

        once.delete("/tokens/current").is(204);
        office.page(ofToken).is(404);
        office.page(link).is(200);
        office.page(link.replace("plan", "other")).is(404);
        send(office, "PUT", link + ".tmp", "x").is(403);
        send(office, "DELETE", link, "").is(405);
        office.with("Authorization", "Bearer " + secret).get(record).is(401);
        erik.page(link.replace(secret, "0".repeat(48))).is(404);

        town.admin().patch("/users/erik~", "{active: false}").is(200);
        office.page(link).is(404);
    }

    @Test
    void aColleaguesVersionIsNotBuriedAndATakenOverFileStaysTheirs() {
        String link = linkOf(erik);
        Client locking = lock(link);

        anna.put(document + "/checkout?takeOver=true", null).is(200);
        assertThat(send(office, "PROPFIND", link, "").is(207).body()).contains("<D:owner>Anna</D:owner>");
        send(locking, "PUT", link, "late").is(423);
        send(locking, "UNLOCK", link, "").is(204);
        assertThat(holder()).isEqualTo("anna~");

        anna.sendFile(document + "/versions", "Plan.docx", new byte[] {'2'}).is(201);
        send(office, "PUT", link, "late").is(412);
        office.page(link).is(200);
        send(office, "PUT", link, "after reading it").is(204);
    }

    @Test
    void aClosedRecordTakesNoSaveAndBadXmlIsRefused() {
        String link = linkOf(erik);
        send(office, "PROPFIND", link, "<!DOCTYPE a [<!ENTITY b 'c'>]><propfind xmlns='DAV:'/>")
                .is(400);
        send(office, "LOCK", link, "<lockinfo").is(400);

        anna.patch(record, "{status: 'closed'}").is(200);

        send(office, "LOCK", link, LOCK).is(403);
        send(office, "PUT", link, "two").is(403);
    }

    @Test
    void theLinkIsInNoLogAndNoAuditEntry() throws IOException {
        String link = linkOf(erik);
        String secret = link.split("/")[2];
        send(lock(link), "PUT", link, "two").is(204);
        send(office, "PROPFIND", link, "<broken").is(400);
        send(office, "REPORT", link, "").is(405);
        office.page(link + "%00");
        office.page(link + "%C3%28");

        assertThat(town.admin().get("/audit?actor=erik~&format=csv").body())
                .contains("document_replaced")
                .doesNotContain(secret);
        assertThat(Files.readString(Portal.data().resolve("server.log")))
                .isNotEmpty()
                .doesNotContain(secret);
    }

    static String linkTo(Client user, String document) {
        return URI.create(user.post(document + "/edit-links", null).is(201).text("url"))
                .getPath();
    }

    private String linkOf(Client user) {
        return linkTo(user, document);
    }

    private String holder() {
        return anna.get(record + "/documents")
                .items()
                .getFirst()
                .get("checkedOutBy")
                .asText();
    }

    /** The client that sends the lock's token. */
    private Client lock(String link) {
        String token = send(office, "LOCK", link, LOCK).is(200).header("Lock-Token");
        return office.with("If", "(" + token + ")").with("Lock-Token", token);
    }

    private static Answer send(Client client, String method, String link, String body) {
        return client.request(method, link, null, body.getBytes(StandardCharsets.UTF_8));
    }
}
