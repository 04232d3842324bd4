package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.api.contract.ApiDocument;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** Sends each write with a stale If-Match. The writes are those of writes.txt, which EveryWriteIT keeps complete. */
@ExtendWith(Portal.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class IfMatchIT {
    /** They add something new, change many things, or change what has no version. Any other write must honour the header. */
    private static final Set<String> WITHOUT_VERSION = Set.of(
            "RecordService.create",
            "EmailService.store",
            "AskingService.ask",
            "AccessRequestService.decide",
            "FilingService.store",
            "CopyService.copy",
            "ReplyService.create",
            "DraftService.save",
            "DraftService.discard",
            "MailCatchUpSteps.fillIn",
            "TemplateService.create",
            "ApprovalRouteService.save",
            "ApprovalRouteService.remove",
            "FavouriteService.add",
            "FavouriteService.remove",
            "PreferenceService.change",
            "EditLinkService.create",
            "CaseService.create",
            "DocumentService.add",
            "ConversationService.addNote",
            "ConversationService.reply",
            "CampaignService.start",
            "SavedSearchService.save",
            "PlanTransactions.write",
            "ReviewService.decide",
            "OrganisationImport.run",
            "CampaignService.close",
            "NoticeService.dismiss",
            "ReadMarks.mark",
            "ReadMarks.clear",
            "SavedSearchService.remove",
            "BackupLog.logRequestedBackup",
            "JobService.cancel",
            "DeputyService.put",
            "DeputyService.remove",
            "IdentityService.change",
            "CredentialService.replacePassword",
            "BrowserService.end",
            "EnrolmentService.beginAuthenticator",
            "EnrolmentService.beginPasskey",
            "SecondFactorService.removeAll",
            "TokenService.revoke",
            "TokenService.revokeAll",
            "TokenService.revokeBySecret");

    private Town town;

    /** SCIM has versions of its own kind, and its own tests. */
    static Stream<EveryWriteIT.Row> writes() throws IOException {
        return EveryWriteIT.rows().stream()
                .filter(row -> row.statuses().contains("ok") && !row.address().startsWith("/scim"));
    }

    @ParameterizedTest
    @MethodSource("writes")
    void aWriteToWhatHasAVersionIsRefusedWhenThatIsStale(EveryWriteIT.Row row) {
        WriteTargets targets = new WriteTargets(town());
        String address = targets.fill(row.address());
        String body = targets.fill(row.body());
        String actor = EveryWriteIT.ACTORS.get(row.statuses().lastIndexOf("ok"));
        Client client = actor.equals("admin") ? town.admin() : town.as(actor);
        String path = address.replaceFirst("\\?.*", "");

        if (WITHOUT_VERSION.contains(row.method()) && client.get(path).header("ETag") == null) {
            return;
        }
        EveryWriteIT.send(client.with("If-Match", "\"stale\""), row.verb(), address, body)
                .refused(412, "stale");
        assertThat(ApiDocument.BUILT.find(row.verb(), path).orElseThrow().parameterNames("header"))
                .as("the headers in the OpenAPI document")
                .contains("If-Match");
    }

    @Test
    void aDocumentIsRemovedOnlyInTheVersionThatTheCallerSaw() {
        Client anna = town().as("anna");
        String record = anna.record("{title: 'Plan'}");
        Answer first = anna.upload(record, "a.txt", "one").is(201);
        String document = "/documents/" + first.id();
        Answer second =
                anna.sendFile(document + "/versions", "a.txt", new byte[] {'2'}).is(201);

        anna.with("If-Match", first.header("ETag")).delete(document).refused(412, "stale");
        assertThat(anna.get(document + "/content").is(200).body()).isEqualTo("2");

        anna.with("If-Match", second.header("ETag")).delete(document).is(204);
        anna.get(document + "/content").is(404);
    }

    @Test
    void aRecordGoesToTheBinAndBackInItsPresentVersion() {
        Client anna = town().as("anna");
        Answer record = anna.post("/records", "{title: 'Draft'}").is(201);

        anna.with("If-Match", record.header("ETag"))
                .delete("/records/" + record.id())
                .is(204);
        String binned = anna.get("/bin").items().stream()
                .filter(item -> item.get("id").asText().equals(record.id()))
                .findFirst()
                .orElseThrow()
                .get("version")
                .asText();

        anna.with("If-Match", binned)
                .post("/bin/" + record.id() + "/restore", null)
                .is(204);
    }

    private Town town() {
        if (town == null) {
            town = new Town();
            town.withRole("hanne", "auditor");
            town.withRole("ida", "administrator");
        }
        return town;
    }
}
