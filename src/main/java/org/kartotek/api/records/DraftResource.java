package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.common.Refusal;
import org.kartotek.records.model.RecordId;
import org.kartotek.versions.DraftChange;
import org.kartotek.versions.DraftService;

@Path("records/{id}/draft")
@ApplicationScoped
public class DraftResource extends ApiResource {

    public record DraftJson(String html, Instant at) {
        static DraftJson of(DraftService.Draft draft) {
            return new DraftJson(draft.html(), draft.at());
        }
    }

    @Inject
    private DraftService drafts;

    @GET
    @Operation(summary = "The caller's unsaved record document. The id new stands for a record that is not made yet")
    public DraftJson getDraft(@PathParam("id") RecordId id) {
        return DraftJson.of(drafts.find(caller(), id).orElseThrow(() -> Refusal.notFound("draft")));
    }

    @PUT
    @Operation(summary = "Keep what the caller has typed. Nobody else sees it")
    public DraftJson putDraft(@PathParam("id") RecordId id, DraftChange change) {
        return DraftJson.of(drafts.save(caller(), id, change));
    }

    @DELETE
    @Operation(summary = "Discard the caller's draft")
    public void discardDraft(@PathParam("id") RecordId id) {
        drafts.discard(caller(), id);
    }
}
