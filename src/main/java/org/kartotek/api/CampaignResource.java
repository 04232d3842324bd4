package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.CampaignView;

@Path("campaigns")
@RequestScoped
public class CampaignResource extends ApiResource {
    @Inject
    private CampaignService campaigns;

    @GET
    @Takes(paging = true)
    public Response all() {
        return list(
                PagedSource.of(campaigns.list(caller()), campaign -> Paging.inOrder(campaign.id())),
                Shape.of(
                        CampaignResource::json,
                        "id name authority scope deadline shares startedBy startedAt closedBy closedAt evidenceHash"));
    }

    @POST
    public Response start(InputStream body) throws IOException {
        CampaignView started = campaigns.start(caller(), edit(body));
        return json(started).created("campaigns/" + started.id());
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("id") CampaignId id) {
        return json(campaigns.get(caller(), id)).ok();
    }

    @GET
    @Path("{id}/progress")
    @Takes(paging = true)
    public Response progress(@PathParam("id") CampaignId id) {
        return list(
                PagedSource.of(
                        campaigns.progress(caller(), id),
                        tally -> tally.responsible().party().toString()),
                Shape.of(
                        tally -> new Wire()
                                .put("responsible", tally.responsible())
                                .put("pending", tally.pending())
                                .put("kept", tally.kept())
                                .put("revoked", tally.revoked())
                                .put("withdrawn", tally.withdrawn()),
                        "responsible pending kept revoked withdrawn"));
    }

    @GET
    @Path("{id}/items")
    @Takes(paging = true)
    public Response items(@PathParam("id") CampaignId id) {
        return list(campaigns.evidence(caller(), id), ReviewResource.ITEM.printed(Print.CAMPAIGN));
    }

    @POST
    @Path("{id}/close")
    public Response close(@PathParam("id") CampaignId id) {
        return json(campaigns.close(caller(), id)).ok();
    }

    private static Wire json(CampaignView view) {
        return new Wire()
                .id("id", view.id())
                .put("name", view.name())
                .put("authority", view.authority())
                .put("scope", view.scope())
                .put("deadline", view.deadline())
                .put("shares", view.shares())
                .user("startedBy", view.startedBy())
                .put("startedAt", view.startedAt())
                .user("closedBy", view.closedBy())
                .put("closedAt", view.closedAt())
                .put("evidenceHash", view.evidenceHash());
    }
}
