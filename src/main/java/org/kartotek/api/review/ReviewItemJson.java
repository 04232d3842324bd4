package org.kartotek.api.review;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Keys;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.campaigns.CampaignId;
import org.kartotek.review.campaigns.CampaignItemId;
import org.kartotek.review.campaigns.CampaignItemView;
import org.kartotek.review.campaigns.Reviewers;
import org.kartotek.review.campaigns.Verdict;
import org.kartotek.sharing.ShareId;

/** A share under review in a campaign. */
public record ReviewItemJson(
        CampaignItemId id,
        CampaignId campaign,
        @Column(omit = true) LocalDate deadline,
        RecordId record,
        @Nullable String title,
        ShareId share,
        NamedParty party,
        String name,
        Reason channel,
        Right right,
        String sharedBy,
        Instant sharedAt,
        @Nullable Instant lastUsed,
        Verdict decision,

        @Schema(description = "Who is to decide, while the decision is pending") @Column(omit = true)
        Reviewers.@Nullable Tier reviewer,

        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        String comment,
        List<String> remaining,

        @Schema(description = "When the share is set to end") @Nullable
        Instant until) {
    static ReviewItemJson of(CampaignItemView item) {
        boolean undecided = item.verdict() == Verdict.PENDING && item.campaign().open();
        return new ReviewItemJson(
                CampaignItemId.of(item.id()),
                CampaignId.of(item.campaign().id()),
                item.campaign().deadline(),
                RecordId.of(item.record().id()),
                item.record().title(),
                ShareId.of(item.shareId()),
                item.party(),
                item.party().name(),
                item.channel(),
                item.right(),
                Keys.of(item.sharedBy()),
                item.sharedAt(),
                item.lastUsed(),
                item.verdict(),
                undecided ? item.reviewer() : null,
                Keys.orNull(item.decidedBy()),
                item.decidedAt(),
                item.comment(),
                item.remaining(),
                item.until());
    }
}
