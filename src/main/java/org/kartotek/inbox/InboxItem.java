package org.kartotek.inbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.records.Tiding;

@Entity
@Table(name = "inbox_item")
public class InboxItem {
    static final String SERIES = "inbox";

    @Id
    long id;

    String party;

    @Enumerated(EnumType.STRING)
    Tiding.Sort kind;

    @Column(name = "record_id")
    long recordId;

    @Column(name = "grant_id")
    @Nullable
    Long shareId;

    String actor;

    @Column(name = "made_at")
    long madeAt;

    protected InboxItem() {}

    InboxItem(long id, Tiding tiding, Instant at) {
        this.id = id;
        this.party = tiding.party().toString();
        this.kind = tiding.sort();
        this.recordId = tiding.recordId();
        this.shareId = tiding.shareId();
        this.actor = tiding.actor();
        this.madeAt = at.toEpochMilli();
    }
}
