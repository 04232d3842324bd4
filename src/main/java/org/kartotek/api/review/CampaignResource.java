package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignService;
import org.kartotek.review.campaigns.CampaignView;
import org.kartotek.review.campaigns.NewCampaign;

@Path("campaigns")
@ApplicationScoped
public class CampaignResource extends ApiResource {
    public record CampaignJson(
            CampaignId id,
            String name,
            String authority,
            String scope,
            LocalDate deadline,
            long shares,
            String startedBy,
            Instant startedAt,
            @Nullable String closedBy,
            @Nullable Instant closedAt,
            @Nullable String evidenceHash) {
        static CampaignJson of(CampaignView view) {
            return new CampaignJson(
                    CampaignId.of(view.id()),
                    view.name(),
                    view.authority(),
                    view.scope(),
                    view.deadline(),
                    view.shares(),
                    Keys.of(view.startedBy()),
                    view.startedAt(),
                    Keys.orNull(view.closedBy()),
                    view.closedAt(),
                    view.evidenceHash());
        }
    }

    public record CampaignProgressJson(NamedParty responsible, long pending, long kept, long revoked, long withdrawn) {}

    @Inject
    private CampaignService campaigns;

    @GET
    @Operation(summary = "List review campaigns (auditors and heads)")
    public ListAnswer<CampaignJson> listCampaigns() {
        return list(
                PagedSource.of(campaigns.list(caller()), campaign -> Paging.sortableKey(campaign.id())),
                CampaignJson.class,
                CampaignJson::of);
    }

    @POST
    @Operation(summary = "Start a campaign (auditors and heads)")
    @Creates
    public Answer<CampaignJson> startCampaign(NewCampaign campaign) {
        CampaignView started = campaigns.start(caller(), campaign);
        return Answer.created(CampaignJson.of(started), "campaigns/" + started.id());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a campaign")
    public CampaignJson getCampaign(@PathParam("id") CampaignId id) {
        return CampaignJson.of(campaigns.get(caller(), id));
    }

    @GET
    @Path("{id}/progress")
    @Operation(summary = "A campaign's decisions, counted for each responsible")
    public ListAnswer<CampaignProgressJson> listCampaignProgress(@PathParam("id") CampaignId id) {
        return list(
                PagedSource.of(
                        campaigns.progress(caller(), id),
                        tally -> tally.responsible().party().toString()),
                CampaignProgressJson.class,
                tally -> new CampaignProgressJson(
                        tally.responsible(), tally.pending(), tally.kept(), tally.revoked(), tally.withdrawn()));
    }

    @GET
    @Path("{id}/items")
    @Operation(summary = "The shares under review. Once the campaign is closed, its evidence")
    public ListAnswer<ReviewItemJson> listCampaignItems(@PathParam("id") CampaignId id) {
        return list(
                campaigns.evidence(caller(), id),
                ReviewItemJson.class,
                ReviewItemJson::of,
                PdfLayouts.CAMPAIGN_EVIDENCE);
    }

    @POST
    @Path("{id}/close")
    @Operation(summary = "Close the campaign and freeze its evidence")
    public CampaignJson closeCampaign(@PathParam("id") CampaignId id) {
        return CampaignJson.of(campaigns.close(caller(), id));
    }
}
