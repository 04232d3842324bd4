package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.kartotek.common.paging.Page;
import org.kartotek.review.campaigns.CampaignItemView;
import org.kartotek.review.campaigns.ReviewService;
import org.kartotek.review.campaigns.Verdict;

/** The shares that wait for the caller's decision. */
@Path("reviews")
@RequestScoped
public class ReviewResource extends ApiResource {
    static final Shape<CampaignItemView> ITEM = Shape.of(
            ReviewResource::json,
            "id campaign record title share party name channel right sharedBy sharedAt lastUsed decision decidedBy decidedAt comment remaining");

    @Inject
    private ReviewService reviews;

    @GET
    @Takes(paging = true)
    public Response pending() {
        return list(reviews.pending(caller()), ITEM);
    }

    @POST
    @Path("decisions")
    @Takes(preview = true)
    public Response decide(InputStream body) throws IOException {
        return write(
                body,
                edit -> reviews.decide(caller(), edit),
                decided -> page(new Page<>(decided.size(), decided, null), ITEM));
    }

    private static Wire json(CampaignItemView item) {
        return new Wire()
                .id("id", item.id())
                .id("campaign", item.campaign().id())
                .put("deadline", item.campaign().deadline())
                .id("record", item.record().id())
                .put("title", item.record().title())
                .id("share", item.shareId())
                .put("party", item.party())
                .put("name", item.party().name())
                .put("channel", item.channel())
                .put("right", item.right())
                .user("sharedBy", item.sharedBy())
                .put("sharedAt", item.sharedAt())
                .put("lastUsed", item.lastUsed())
                .put("decision", item.verdict())
                .put(
                        "reviewer",
                        item.verdict() == Verdict.PENDING && item.campaign().open() ? item.reviewer() : null)
                .user("decidedBy", item.decidedBy())
                .put("decidedAt", item.decidedAt())
                .put("comment", item.comment())
                .put("remaining", item.remaining());
    }
}
