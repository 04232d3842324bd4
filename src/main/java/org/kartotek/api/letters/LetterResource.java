package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.kartotek.api.records.RecordResource;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.http.Downloads;
import org.kartotek.letters.ReplyService;
import org.kartotek.letters.TemplateChoice;
import org.kartotek.letters.TemplateUseService;
import org.kartotek.letters.templates.TemplateId;
import org.kartotek.letters.templates.TemplateKind;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.SendingService;

@Path("records")
@ApplicationScoped
public class LetterResource extends ApiResource {

    public record UsableTemplateJson(TemplateId id, TemplateKind kind, String name, String unit) {
        static UsableTemplateJson of(TemplateView view) {
            return new UsableTemplateJson(TemplateId.of(view.id()), view.kind(), view.name(), Keys.of(view.unit()));
        }
    }

    public record FilledRecordJson(
            @Inline RecordResource.FullRecordJson record,

            @Schema(description = "The template's fields that had no value")
            List<String> emptyFields) {}

    private static final String PDF = "application/pdf";

    @Inject
    private RecordService records;

    @Inject
    private ReplyService replies;

    @Inject
    private TemplateUseService templates;

    @Inject
    private SendingService sending;

    @GET
    @Path("{id}/letter")
    @Operation(
            summary =
                    "The record document as a PDF/A letter. While an approval holds, it is the letter of that approval",
            description = "The header X-Unprintable-Words counts words that the PDF cannot print right, up to 10.")
    @APIResponse(responseCode = "200", content = @Content(mediaType = PDF))
    @QueryParameters("via")
    public Response downloadLetter(@PathParam("id") RecordId id) {
        SendingService.Pdf pdf = sending.letter(caller(), id, parameter("via"), !isHead());
        Response.ResponseBuilder response = Response.ok(pdf.bytes(), PDF)
                .header("X-Unprintable-Words", pdf.unprintable().size());
        Downloads.headers(pdf.name()).forEach(response::header);
        return response.build();
    }

    @POST
    @Path("{id}/replies")
    @Operation(summary = "Make an outbound record that answers this inbound one, from a template if one is named")
    @Creates
    public Previewable<FilledRecordJson> createReply(@PathParam("id") RecordId id, TemplateChoice choice) {
        // A template alters no access, and is filled in outside the transaction that a preview rolls back.
        return write(
                () -> flag("preview")
                        ? new ReplyService.Reply(replies.create(caller(), id, choice), List.of())
                        : reply(id, choice),
                reply -> Answer.created(
                        new FilledRecordJson(RecordResource.FullRecordJson.of(reply.record()), reply.emptyFields()),
                        "records/" + reply.record().summary().id()));
    }

    @GET
    @Path("{id}/templates")
    @Operation(summary = "The standard texts and Word templates that can be used on the record")
    public ListAnswer<UsableTemplateJson> listUsableTemplates(@PathParam("id") RecordId id) {
        return list(
                PagedSource.inOrder(templates.list(caller(), id)), UsableTemplateJson.class, UsableTemplateJson::of);
    }

    @POST
    @Path("{id}/templates")
    @Operation(summary = "Add a standard text to the record document, or a filled-in Word template as an attachment")
    public FilledRecordJson useTemplate(@PathParam("id") RecordId id, @BeanParam IfMatch ifMatch, TemplateChoice choice)
            throws IOException {
        List<String> emptyFields = templates.use(caller(), id, choice, ifMatch.precondition());
        return new FilledRecordJson(RecordResource.FullRecordJson.of(records.get(caller(), id)), emptyFields);
    }

    private ReplyService.Reply reply(RecordId id, TemplateChoice choice) {
        try {
            return replies.reply(caller(), id, choice);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
