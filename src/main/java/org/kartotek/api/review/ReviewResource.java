package org.kartotek.api.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.Page;
import org.kartotek.review.campaigns.ReviewDecision;
import org.kartotek.review.campaigns.ReviewService;

@Path("reviews")
@ApplicationScoped
public class ReviewResource extends ApiResource {
    @Inject
    private ReviewService reviews;

    @GET
    @Operation(summary = "The shares that wait for the caller's decision")
    public ListAnswer<ReviewItemJson> listPendingReviews() {
        return list(reviews.pending(caller()), ReviewItemJson.class, ReviewItemJson::of);
    }

    @POST
    @Path("decisions")
    @Operation(summary = "Keep or revoke shares, all or none")
    public Previewable<Page<ReviewItemJson>> decideReviews(ReviewDecision decision) {
        return write(
                () -> reviews.decide(caller(), decision),
                decided -> Answer.ok(new Page<>(
                        decided.size(), decided.stream().map(ReviewItemJson::of).toList(), null)));
    }
}
