package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;

/** The right and the end that a share had before one was changed, with the changes between which it had them. */
@Entity
@Table(name = "record_grant_past")
public class PastRight {
    // Unique, since an entry in the change log is about one share.
    @Id
    long ended;

    @Column(name = "grant_id")
    long grantId;

    @Enumerated(EnumType.STRING)
    Right granted;

    long began;

    @Column(name = "ends_at")
    @Nullable
    Long endsAt;

    protected PastRight() {}

    PastRight(long grantId, Right granted, @Nullable Long endsAt, long began, long ended) {
        this.endsAt = endsAt;
        this.grantId = grantId;
        this.granted = granted;
        this.began = began;
        this.ended = ended;
    }

    public long grantId() {
        return grantId;
    }

    public Right granted() {
        return granted;
    }

    public long began() {
        return began;
    }

    public long ended() {
        return ended;
    }

    public @Nullable Instant until() {
        return endsAt == null ? null : Instant.ofEpochMilli(endsAt);
    }
}
