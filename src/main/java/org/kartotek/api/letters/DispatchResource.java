package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.contacts.CorrespondentJson;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.approvals.ApprovalId;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchId;
import org.kartotek.sending.DispatchPlan;
import org.kartotek.sending.DispatchProblem;
import org.kartotek.sending.DispatchService;
import org.kartotek.sending.DispatchStatus;
import org.kartotek.sending.DispatchView;
import org.kartotek.sending.NewDispatch;
import org.kartotek.sending.NewDispatchDecision;
import org.kartotek.sending.SendingService;
import org.kartotek.sending.SentFile;
import org.kartotek.sending.Via;

@Path("records/{id}/dispatches")
@ApplicationScoped
public class DispatchResource extends ApiResource {

    public record DispatchJson(
            DispatchId id,
            Via via,
            DispatchStatus status,
            Instant at,
            String by,
            @Nullable Instant leftAt,
            List<CorrespondentJson> addressees,
            List<SentFileJson> documents,

            @Schema(description = "Of the mail or the PDF") @Column(omit = true)
            String sha256,

            @Nullable ApprovalId approval,
            @Nullable DispatchProblem problem,
            @Nullable String serverAnswer,
            @Column(omit = true) String version) {
        static DispatchJson of(DispatchView view) {
            Long approval = view.approvalId();
            return new DispatchJson(
                    DispatchId.of(view.id()),
                    view.via(),
                    view.status(),
                    view.at(),
                    Keys.of(view.by()),
                    view.leftAt(),
                    CorrespondentJson.masked(view.addressees()),
                    SentFileJson.of(view.files()),
                    view.sha256(),
                    approval == null ? null : ApprovalId.of(approval),
                    view.problem(),
                    Input.blankToNull(view.serverAnswer()),
                    view.version());
        }
    }

    public record SentFileJson(
            DocumentId id,
            int version,
            String name,
            long size,
            String sha256,

            @Schema(description = "It is not in the PDF to print")
            boolean printSeparately)
            implements CellText {
        static List<SentFileJson> of(List<SentFile> files) {
            return files.stream()
                    .map(sent -> new SentFileJson(
                            DocumentId.of(sent.file().id()),
                            sent.file().version(),
                            sent.file().name(),
                            sent.file().size(),
                            sent.file().sha256(),
                            sent.separate()))
                    .toList();
        }

        @Override
        public String cellText() {
            return name;
        }
    }

    public record DispatchPlanJson(
            List<CorrespondentJson> addressees,
            boolean withLetter,
            List<SentFileJson> documents,
            boolean restricted,
            @Nullable ApprovalStatus approval,
            List<String> unprintable,

            @Schema(description = "Those whose address is too long for the window")
            List<String> outsideWindow,

            boolean sentBefore,
            String version) {}

    @Inject
    private SendingService sending;

    @Inject
    private DispatchService dispatches;

    @GET
    @Operation(summary = "A record's dispatches, newest first")
    public ListAnswer<DispatchJson> listDispatches(@PathParam("id") RecordId record) {
        return list(PagedSource.inOrder(dispatches.list(caller(), record)), DispatchJson.class, DispatchJson::of);
    }

    @POST
    @Operation(summary = "Send the record to its recipients, and complete it. If-Match takes the version of its plan")
    @Creates
    public Answer<DispatchJson> createDispatch(
            @PathParam("id") RecordId record, @BeanParam IfMatch ifMatch, NewDispatch dispatch) throws IOException {
        DispatchView view = sending.send(caller(), record, dispatch, ifMatch.precondition());
        return Answer.created(DispatchJson.of(view), "records/" + view.recordId() + "/dispatches/" + view.id());
    }

    @POST
    @Path("plan")
    @Operation(summary = "What would leave. Stores nothing")
    public DispatchPlanJson planDispatch(@PathParam("id") RecordId record, NewDispatch dispatch) throws IOException {
        DispatchPlan plan = sending.plan(caller(), record, dispatch);
        return new DispatchPlanJson(
                CorrespondentJson.masked(plan.addressees()),
                plan.withLetter(),
                SentFileJson.of(plan.files()),
                plan.restricted(),
                plan.approval(),
                plan.unprintable(),
                plan.outsideWindow(),
                plan.sentBefore(),
                plan.version());
    }

    @GET
    @Path("{dispatch}")
    @Operation(summary = "Read a dispatch")
    public DispatchJson getDispatch(@PathParam("id") RecordId record, @PathParam("dispatch") DispatchId id) {
        return DispatchJson.of(dispatches.get(caller(), record, id));
    }

    @GET
    @Path("{dispatch}/content")
    @Operation(summary = "Download exactly what left: the mail, or the PDF to print")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    @QueryParameters("document")
    public Response downloadDispatch(@PathParam("id") RecordId record, @PathParam("dispatch") DispatchId id)
            throws IOException {
        String document = parameter("document");
        DispatchService.Download download = dispatches.download(
                caller(), record, id, document == null ? null : new DocumentId(document), !isHead());
        return FileAnswers.download(download.name(), download.file());
    }

    @POST
    @Path("{dispatch}/decision")
    @Operation(summary = "Send a mail again, count it as sent, or cancel it")
    public DispatchJson decideDispatch(
            @PathParam("id") RecordId record,
            @PathParam("dispatch") DispatchId id,
            @BeanParam IfMatch ifMatch,
            NewDispatchDecision decision) {
        return DispatchJson.of(dispatches.decide(caller(), record, id, decision, ifMatch.precondition()));
    }
}
