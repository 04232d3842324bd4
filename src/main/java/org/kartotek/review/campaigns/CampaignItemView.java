package org.kartotek.review.campaigns;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.RecordLabel;

/** After a revocation, {@code remaining} names each path by which a member of the party still has access. */
public record CampaignItemView(
        long id,
        CampaignView campaign,
        RecordLabel record,
        long shareId,
        NamedParty party,
        Reason channel,
        Right right,
        NamedParty sharedBy,
        Instant sharedAt,
        @Nullable Instant lastUsed,
        Verdict verdict,
        Reviewers.Tier reviewer,
        @Nullable NamedParty decidedBy,
        @Nullable Instant decidedAt,
        String comment,
        List<String> remaining,
        @Nullable Instant until) {}
