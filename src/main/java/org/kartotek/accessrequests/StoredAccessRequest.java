package org.kartotek.accessrequests;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request for access. It has no record if the number named none that could be asked for. */
@Entity
@Table(name = "access_request")
public class StoredAccessRequest {
    @Id
    long id;

    String asker;

    @Column(name = "record_id")
    @Nullable
    Long recordId;

    String reason;

    @Column(name = "made_at")
    long madeAt;

    /** Only someone who could read the record when they asked is told the outcome. */
    @Column(name = "by_reader")
    boolean byReader;

    boolean waiting;

    protected StoredAccessRequest() {}

    StoredAccessRequest(long id, String asker, String reason, Instant at) {
        this.id = id;
        this.asker = asker;
        this.reason = reason;
        this.madeAt = at.toEpochMilli();
    }
}
