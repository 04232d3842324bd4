package org.kartotek.review.reach;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.records.ReviewReach;

/** Tells the pages whether a user reviews anything. */
@Stateless
public class ReviewerService {
    /** {@code reviews} is true for an auditor and for a head. */
    public record Standing(User user, boolean reviews) {}

    @Inject
    private OrganisationCache organisations;

    @Reads
    public Standing standing(Caller caller) {
        ReviewReach reach = reachOf(caller);
        return new Standing(reach.user(), reach.isReviewer());
    }

    @Reads
    public void requireReviewer(Caller caller) {
        reachOf(caller).requireReviewer();
    }

    private ReviewReach reachOf(Caller caller) {
        Organisation organisation = organisations.current();
        return new ReviewReach(organisation.requireActor(caller), organisation);
    }
}
