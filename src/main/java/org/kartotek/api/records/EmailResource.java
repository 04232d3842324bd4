package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Messages;
import org.kartotek.mail.EmailService;
import org.kartotek.mail.MailDetailsService;
import org.kartotek.mail.parsing.MailWarning;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.Status;

@Path("records")
@ApplicationScoped
public class EmailResource extends ApiResource {
    public record EmailWarningJson(MailWarning code, String text) {
        static List<EmailWarningJson> of(List<MailWarning> warnings) {
            return warnings.stream()
                    .map(warning -> new EmailWarningJson(warning, Messages.label(warning)))
                    .toList();
        }
    }

    public record EmailRecordJson(@Inline RecordResource.FullRecordJson record, List<EmailWarningJson> warnings) {}

    public record SuggestedCaseJson(
            CaseId id, String number, String title, Status status, MailDetailsService.SuggestionReason reason) {}

    public record EmailDetailsJson(List<EmailWarningJson> warnings, List<SuggestedCaseJson> suggestedCases) {}

    @Inject
    private EmailService emails;

    @Inject
    private MailDetailsService details;

    @POST
    @Path("from-email")
    @Operation(summary = "Make a record of an .eml or .msg file, on a case if one is given")
    @Creates
    @RequestBody(ref = FilePart.REQUEST_BODY)
    @QueryParameters("case")
    public Answer<EmailRecordJson> createRecordFromEmail() throws IOException {
        CaseId onCase = parameters().text("case").map(CaseId::new).orElse(null);
        emails.checkMayReceive(caller(), onCase);
        FilePart file = uploadedFile();
        EmailService.Filed filed = emails.receive(caller(), file.name(), file.content(), onCase);
        return Answer.created(
                new EmailRecordJson(
                        RecordResource.FullRecordJson.of(filed.record()), EmailWarningJson.of(filed.warnings())),
                "records/" + filed.record().summary().id());
    }

    @GET
    @Path("{id}/email")
    @Operation(summary = "The warnings about the e-mail that a record was made of, and the cases that it may belong on")
    public EmailDetailsJson getEmailDetails(@PathParam("id") RecordId id) {
        MailDetailsService.MailDetails found = details.get(caller(), id);
        return new EmailDetailsJson(
                EmailWarningJson.of(found.warnings()),
                found.suggestedCases().stream()
                        .map(suggested -> new SuggestedCaseJson(
                                CaseId.of(suggested.id()),
                                suggested.number(),
                                suggested.title(),
                                suggested.status(),
                                suggested.reason()))
                        .toList());
    }
}
