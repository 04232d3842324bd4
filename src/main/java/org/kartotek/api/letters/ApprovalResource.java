package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.contacts.CorrespondentJson;
import org.kartotek.api.records.TextVersionResource;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.sharing.ShareResource;
import org.kartotek.approvals.ApprovalDecision;
import org.kartotek.approvals.ApprovalId;
import org.kartotek.approvals.ApprovalPlan;
import org.kartotek.approvals.ApprovalRequestService;
import org.kartotek.approvals.ApprovalService;
import org.kartotek.approvals.ApprovalStatus;
import org.kartotek.approvals.ApprovalView;
import org.kartotek.approvals.LetterChanges;
import org.kartotek.approvals.NewApproval;
import org.kartotek.approvals.NewDecision;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.documents.DocumentId;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.sharing.ShareId;

@Path("records/{id}/approvals")
@ApplicationScoped
public class ApprovalResource extends ApiResource {

    public record ApprovalJson(
            ApprovalId id,
            ApprovalStatus status,
            List<ApprovalStepJson> steps,
            String by,
            Instant at,
            @Nullable String message,
            @Nullable LocalDate deadline,

            @Schema(description = "The version of the record document that it is about, or 0 if there was none")
            long textVersion,

            @Nullable String endedBy,
            @Nullable Instant endedAt,
            @Column(omit = true) boolean mayDecide,
            @Column(omit = true) String version) {
        static ApprovalJson of(ApprovalView view) {
            return new ApprovalJson(
                    ApprovalId.of(view.id()),
                    view.status(),
                    view.steps().stream().map(ApprovalStepJson::of).toList(),
                    Keys.of(view.by()),
                    view.at(),
                    Input.blankToNull(view.message()),
                    view.deadline(),
                    view.textVersion(),
                    Keys.orNull(view.endedBy()),
                    view.endedAt(),
                    view.mayDecide(),
                    view.version());
        }
    }

    public record ApprovalStepJson(
            NamedParty party,
            ShareId share,
            boolean hasTurn,
            @Nullable ApprovalDecision decision,
            @Nullable String by,
            boolean asDeputy,
            @Nullable Instant at,
            @Nullable String comment)
            implements CellText {
        static ApprovalStepJson of(ApprovalView.Step step) {
            return new ApprovalStepJson(
                    step.party(),
                    ShareId.of(step.share()),
                    step.hasTurn(),
                    step.decision(),
                    Keys.orNull(step.by()),
                    step.asDeputy(),
                    step.at(),
                    Input.blankToNull(step.comment()));
        }

        @Override
        public String cellText() {
            return party.party() + (decision == null ? "" : " " + decision.key() + " " + by + " " + at);
        }
    }

    public record ApprovalPlanJson(
            List<ShareResource.SharePlanJson> steps,
            List<CorrespondentJson> addressees,
            List<DocumentId> documents,
            List<String> unprintable,
            String version) {}

    public record LetterChangesJson(
            List<TextVersionResource.PieceJson> title,
            List<TextVersionResource.PieceJson> text,
            boolean formatting,
            List<String> filesAdded,
            List<String> filesReplaced,
            List<String> filesRemoved,
            List<CorrespondentJson> addresseesAdded,
            List<CorrespondentJson> addresseesRemoved) {}

    @Inject
    private ApprovalService approvals;

    @Inject
    private ApprovalRequestService requests;

    @GET
    @Operation(summary = "A record's approvals, newest first")
    public ListAnswer<ApprovalJson> listApprovals(@PathParam("id") RecordId record) {
        return list(PagedSource.inOrder(approvals.list(caller(), record)), ApprovalJson.class, ApprovalJson::of);
    }

    @POST
    @Operation(summary = "Ask for an approval. Each step is a share. If-Match takes the version of its plan")
    @Creates
    public Previewable<ApprovalJson> createApproval(
            @PathParam("id") RecordId record, @BeanParam IfMatch ifMatch, NewApproval request) {
        return write(
                () -> requests.request(caller(), record, request, ifMatch.precondition()),
                view -> Answer.created(
                        ApprovalJson.of(view), "records/" + view.recordId() + "/approvals/" + view.id()));
    }

    @POST
    @Path("plan")
    @Operation(summary = "What asking for an approval would do. Stores nothing")
    public ApprovalPlanJson planApproval(@PathParam("id") RecordId record, NewApproval request) {
        ApprovalPlan plan = requests.plan(caller(), record, request);
        return new ApprovalPlanJson(
                plan.steps().stream().map(ShareResource.SharePlanJson::of).toList(),
                CorrespondentJson.masked(plan.addressees()),
                plan.enclosures().stream().map(file -> DocumentId.of(file.id())).toList(),
                plan.unprintable(),
                plan.version());
    }

    @GET
    @Path("{approval}")
    @Operation(summary = "Read an approval")
    public ApprovalJson getApproval(@PathParam("id") RecordId record, @PathParam("approval") ApprovalId id) {
        return ApprovalJson.of(approvals.get(caller(), record, id));
    }

    @DELETE
    @Path("{approval}")
    @Operation(summary = "Cancel a pending approval. Its shares stay")
    public void cancelApproval(
            @PathParam("id") RecordId record, @PathParam("approval") ApprovalId id, @BeanParam IfMatch ifMatch) {
        approvals.cancel(caller(), record, id, ifMatch.precondition());
    }

    @GET
    @Path("{approval}/changes")
    @Operation(
            summary = "What changed between the last decision and this approval, or, if it no longer holds, since it")
    public LetterChangesJson getApprovalChanges(
            @PathParam("id") RecordId record, @PathParam("approval") ApprovalId id) {
        LetterChanges changes = approvals.changes(caller(), record, id, !isHead());
        return new LetterChangesJson(
                TextVersionResource.PieceJson.of(changes.title()),
                TextVersionResource.PieceJson.of(changes.text()),
                changes.formatting(),
                changes.filesAdded(),
                changes.filesReplaced(),
                changes.filesRemoved(),
                CorrespondentJson.masked(changes.addresseesAdded()),
                CorrespondentJson.masked(changes.addresseesRemoved()));
    }

    @POST
    @Path("{approval}/decisions")
    @Operation(summary = "Approve or return the step whose turn it is. The answer is the approval")
    public ApprovalJson decideApproval(
            @PathParam("id") RecordId record,
            @PathParam("approval") ApprovalId id,
            @BeanParam IfMatch ifMatch,
            NewDecision decision) {
        return ApprovalJson.of(approvals.decide(caller(), record, id, decision, ifMatch.precondition()));
    }

    @POST
    @Path("{approval}/reminders")
    @Operation(summary = "Remind whoever has the turn, at most once an hour")
    public void remindOfApproval(
            @PathParam("id") RecordId record, @PathParam("approval") ApprovalId id, @BeanParam IfMatch ifMatch) {
        approvals.remind(caller(), record, id, ifMatch.precondition());
    }
}
