package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.Handover;
import org.kartotek.recovery.HandoverService;

@Path("users/{username}/handover")
@ApplicationScoped
public class HandoverResource extends ApiResource {
    public record HandoverResultJson(
            long records,
            long cases,

            @Schema(description = "What the successor could not be given")
            List<LeftBehindJson> left) {
        static HandoverResultJson of(HandoverService.Result result) {
            return new HandoverResultJson(
                    result.records(),
                    result.cases(),
                    result.left().stream().map(LeftBehindJson::of).toList());
        }
    }

    public record LeftBehindJson(
            @Nullable RecordId record,
            @JsonbProperty("case") @Nullable CaseId caseId,
            String number,
            String reason) {
        static LeftBehindJson of(HandoverService.NotMoved left) {
            return left.isCase()
                    ? new LeftBehindJson(null, CaseId.of(left.id()), left.number(), left.reason())
                    : new LeftBehindJson(RecordId.of(left.id()), null, left.number(), left.reason());
        }
    }

    @Inject
    private HandoverService handovers;

    @POST
    @Operation(summary = "Hand records and cases to a successor (that user, or administrators)")
    @MayWait
    public Previewable<HandoverResultJson> handOver(@PathParam("username") String username, Handover handover) {
        return writeMany(
                handovers.planner(caller(), username, handover), result -> Answer.ok(HandoverResultJson.of(result)));
    }
}
