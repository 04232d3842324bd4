package org.kartotek.review.campaigns;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;

public record CampaignView(
        long id,
        String name,
        String authority,
        String scope,
        LocalDate deadline,
        boolean overdue,
        long shares,
        NamedParty startedBy,
        Instant startedAt,
        @Nullable NamedParty closedBy,
        @Nullable Instant closedAt,
        @Nullable String evidenceHash) {
    /** The same campaign, told as far as someone may know it who does not review all of it. */
    CampaignView narrowed(String shownScope, long shownShares, @Nullable String shownHash) {
        return new CampaignView(
                id,
                name,
                authority,
                shownScope,
                deadline,
                overdue,
                shownShares,
                startedBy,
                startedAt,
                closedBy,
                closedAt,
                shownHash);
    }

    public boolean open() {
        return closedAt == null;
    }
}
