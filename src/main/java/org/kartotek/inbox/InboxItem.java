package org.kartotek.inbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.records.model.RecordEvent;

@Entity
@Table(name = "inbox_item")
public class InboxItem {
    static final String SERIES = "inbox";

    @Id
    long id;

    String party;

    @Enumerated(EnumType.STRING)
    RecordEvent.Kind kind;

    @Column(name = "record_id")
    long recordId;

    @Column(name = "grant_id")
    @Nullable
    Long shareId;

    String actor;

    @Column(name = "made_at")
    long madeAt;

    protected InboxItem() {}

    InboxItem(long id, RecordEvent event, Instant at) {
        this.id = id;
        this.party = event.party().toString();
        this.kind = event.kind();
        this.recordId = event.recordId();
        this.shareId = event.shareId();
        this.actor = event.actor();
        this.madeAt = at.toEpochMilli();
    }
}
