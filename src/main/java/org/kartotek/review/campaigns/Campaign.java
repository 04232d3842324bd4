package org.kartotek.review.campaigns;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.Organisation;

@Entity
@Table(name = "campaign")
public class Campaign {
    @Id
    long id;

    String authority;
    String name;
    String scope;
    LocalDate deadline;

    @Column(name = "first_item")
    long firstItem;

    @Column(name = "last_item")
    long lastItem;

    @Column(name = "made_by")
    String madeBy;

    @Column(name = "made_at")
    long madeAt;

    @Column(name = "closed_by")
    @Nullable
    String closedBy;

    @Column(name = "closed_at")
    @Nullable
    Long closedAt;

    @Column(name = "evidence_hash")
    @Nullable
    String evidenceHash;

    protected Campaign() {}

    Campaign(long id, CampaignScope source, String by, Instant at) {
        this.id = id;
        this.authority = source.authority();
        this.name = source.name();
        this.scope = source.description();
        this.deadline = source.deadline();
        this.madeBy = by;
        this.madeAt = at.toEpochMilli();
    }

    boolean isOpen() {
        return closedAt == null;
    }

    BitSet items() {
        BitSet ids = new BitSet();
        ids.set(Math.toIntExact(firstItem), Math.toIntExact(lastItem + 1));
        return ids;
    }

    CampaignView view(Organisation organisation, LocalDate today) {
        return new CampaignView(
                id,
                name,
                authority,
                scope,
                deadline,
                isOpen() && today.isAfter(deadline),
                lastItem - firstItem + 1,
                organisation.named(Party.user(madeBy)),
                Instant.ofEpochMilli(madeAt),
                closedBy == null ? null : organisation.named(Party.user(closedBy)),
                closedAt == null ? null : Instant.ofEpochMilli(closedAt),
                evidenceHash);
    }
}
