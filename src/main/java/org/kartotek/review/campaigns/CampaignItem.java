package org.kartotek.review.campaigns;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.Sha256;

/**
 * One share under review. Its right, last use and remaining paths are looked up while the campaign is open, and are
 * stored here when it closes.
 */
@Entity
@Table(name = "campaign_item")
public class CampaignItem {
    @Id
    long id;

    @Column(name = "campaign_id")
    long campaignId;

    @Column(name = "record_id")
    long recordId;

    @Column(name = "grant_id")
    long shareId;

    String responsible;

    @Enumerated(EnumType.STRING)
    Verdict verdict;

    String remark;

    @Column(name = "decided_by")
    @Nullable
    String decidedBy;

    @Column(name = "decided_at")
    @Nullable
    Long decidedAt;

    @Column(name = "last_used")
    @Nullable
    Long lastUsed;

    @Enumerated(EnumType.STRING)
    @Nullable
    Right granted;

    @Column(name = "party_name")
    @Nullable
    String partyName;

    @Nullable
    String remaining;

    protected CampaignItem() {}

    CampaignItem(long id, long campaignId, long recordId, long shareId, Party responsible) {
        this.id = id;
        this.campaignId = campaignId;
        this.recordId = recordId;
        this.shareId = shareId;
        this.responsible = responsible.toString();
        this.verdict = Verdict.PENDING;
        this.remark = "";
    }

    void decide(Verdict decided, String comment, String by, Instant at) {
        verdict = decided;
        remark = comment;
        decidedBy = by;
        decidedAt = at.toEpochMilli();
    }

    void freeze(CampaignItemView view) {
        verdict = view.verdict();
        lastUsed =
                Optional.ofNullable(view.lastUsed()).map(Instant::toEpochMilli).orElse(null);
        granted = view.right();
        partyName = view.party().name();
        remaining = String.join("\n", view.remaining());
    }

    String hashAfter(String previous) {
        return Sha256.of(Stream.of(
                        previous,
                        id,
                        recordId,
                        shareId,
                        responsible,
                        verdict,
                        remark,
                        decidedBy,
                        decidedAt,
                        lastUsed,
                        granted,
                        partyName,
                        remaining)
                .map(value -> Objects.toString(value, ""))
                .toArray(String[]::new));
    }
}
