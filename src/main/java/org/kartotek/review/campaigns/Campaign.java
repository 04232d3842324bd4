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

/** A stored campaign. Its items are numbered from {@code firstItem} to {@code lastItem}, with no gaps. */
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

    Campaign(long id, CampaignScope chosen, String by, Instant at) {
        this.id = id;
        this.authority = chosen.authority();
        this.name = chosen.name();
        this.scope = chosen.description();
        this.deadline = chosen.deadline();
        this.madeBy = by;
        this.madeAt = at.toEpochMilli();
    }

    boolean isOpen() {
        return closedAt == null;
    }

    void addItem(long itemId) {
        if (firstItem == 0) {
            firstItem = itemId;
        }
        lastItem = itemId;
    }

    void close(String by, Instant at, String hash) {
        closedBy = by;
        closedAt = at.toEpochMilli();
        evidenceHash = hash;
    }

    BitSet itemIds() {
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
