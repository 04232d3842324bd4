package org.kartotek.api.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Gate;
import org.kartotek.access.Right;
import org.kartotek.accessrequests.AccessRequestService;
import org.kartotek.accessrequests.AccessRequestView;
import org.kartotek.accessrequests.AskingService;
import org.kartotek.accessrequests.NewAccessRequest;
import org.kartotek.accessrequests.NewRequestDecision;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.records.model.RecordId;

@Path("access-requests")
@ApplicationScoped
public class AccessRequestResource extends ApiResource {
    public record AccessRequestJson(
            String id,
            RecordId record,
            String by,
            String reason,
            Instant at,
            @Schema(description = "What the asker has now") Right right,

            @Schema(description = "When the asker loses that") @Nullable
            Instant until,

            @Schema(description = "The gates that are in the asker's way")
            List<Gate> blockedBy) {
        static AccessRequestJson of(AccessRequestView request) {
            return new AccessRequestJson(
                    Long.toString(request.id()),
                    RecordId.of(request.recordId()),
                    Keys.of(request.by()),
                    request.reason(),
                    request.at(),
                    request.right(),
                    request.until(),
                    request.blockedBy());
        }
    }

    @Inject
    private AskingService asking;

    @Inject
    private AccessRequestService requests;

    @POST
    @Operation(summary = "Ask for access to a record. The answer is the same whatever the record")
    @APIResponse(responseCode = "202", description = "Taken, if there is such a record")
    public Response askForAccess(NewAccessRequest request) {
        asking.ask(caller(), request);
        return Response.accepted().build();
    }

    @GET
    @Operation(summary = "The requests for access that wait for the caller, oldest first")
    public ListAnswer<AccessRequestJson> listAccessRequests() {
        return list(
                PagedSource.of(requests.list(caller()), request -> Paging.sortableKey(request.id())),
                AccessRequestJson.class,
                AccessRequestJson::of);
    }

    @POST
    @Path("{id}/decision")
    @Operation(summary = "Grant a request for access with a share, or decline it (the responsible)")
    public Previewable<Void> decideAccessRequest(@PathParam("id") String id, NewRequestDecision decision) {
        return write(() -> requests.decide(caller(), id, decision, Precondition.ANYTHING));
    }
}
