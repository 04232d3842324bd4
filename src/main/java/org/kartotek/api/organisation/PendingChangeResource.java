package org.kartotek.api.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.secondperson.PendingChange;
import org.kartotek.secondperson.PendingChangeService;
import org.kartotek.secondperson.PendingStatus;

@Path("pending-changes")
@ApplicationScoped
public class PendingChangeResource extends ApiResource {
    public record PendingChangeJson(
            String id, PendingStatus status, HeldKind kind, String text, String by, Instant at) {
        static PendingChangeJson of(PendingChange change) {
            return new PendingChangeJson(
                    Long.toString(change.id()),
                    change.status(),
                    change.kind(),
                    change.text(),
                    Keys.of(change.by()),
                    change.at());
        }
    }

    public record ChangeReviewJson(
            @Inline PendingChangeJson change,

            @Schema(description = "What it would do now, with what widens access first")
            List<String> changes,

            @Schema(description = "What it gives that a preview of rights cannot show")
            List<String> warnings,

            @Schema(description = "Who may confirm it") List<String> confirmers,

            @Schema(description = "Why the caller cannot confirm it") @Nullable
            String problem,

            String version) {}

    @Inject
    private PendingChangeService changes;

    @GET
    @Operation(summary = "The changes that wait for a second person, oldest first (administrators and auditors)")
    public ListAnswer<PendingChangeJson> listPendingChanges() {
        return list(
                PagedSource.of(changes.list(caller()), change -> Paging.sortableKey(change.id())),
                PendingChangeJson.class,
                PendingChangeJson::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "What a held change would do now (administrators and auditors)")
    public ChangeReviewJson getPendingChange(@PathParam("id") String id) {
        PendingChange.Review review = changes.review(caller(), id);
        return new ChangeReviewJson(
                PendingChangeJson.of(review.change()),
                review.changes(),
                review.warnings(),
                review.confirmers().stream().map(Keys::of).toList(),
                review.problem(),
                review.version());
    }

    @POST
    @Path("{id}/confirm")
    @Operation(
            summary = "Confirm a held change, which makes it (not whoever made it or gains by it)",
            description =
                    "Without If-Match, it is refused as effect_changed unless it would log what it would have when it was held.")
    public Previewable<PendingChangeJson> confirmPendingChange(@PathParam("id") String id, @BeanParam IfMatch ifMatch) {
        if (flag("preview")) {
            return new Previewable<>(
                    changes.preview(caller(), id).map(this::preview).orElseGet(() -> preview(() -> {})));
        }
        return new Previewable<>(
                Answer.ok(PendingChangeJson.of(changes.confirm(caller(), id, ifMatch.precondition()))));
    }

    @POST
    @Path("{id}/reject")
    @Operation(summary = "Reject a held change (not whoever made it or gains by it)")
    public PendingChangeJson rejectPendingChange(@PathParam("id") String id) {
        return PendingChangeJson.of(changes.reject(caller(), id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Withdraw a held change (whoever made it)")
    public void withdrawPendingChange(@PathParam("id") String id) {
        changes.withdraw(caller(), id);
    }
}
