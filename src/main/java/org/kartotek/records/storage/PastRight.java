package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.kartotek.access.Right;

/** The right that a share had before it was changed, with the changes that began and ended it. */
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

    protected PastRight() {}

    PastRight(long grantId, Right granted, long began, long ended) {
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
}
