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
    public boolean open() {
        return closedAt == null;
    }
}
