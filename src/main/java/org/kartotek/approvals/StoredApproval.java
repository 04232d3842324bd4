package org.kartotek.approvals;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "approval")
public class StoredApproval {
    @Id
    long id;

    @Column(name = "record_id")
    long recordId;

    @Enumerated(EnumType.STRING)
    ApprovalStatus status = ApprovalStatus.PENDING;

    @Column(name = "made_by")
    String madeBy = "";

    @Column(name = "made_at")
    long madeAt;

    String message = "";

    @Nullable
    LocalDate deadline;

    /** The version of the record document, or 0 if it had none. */
    @Column(name = "text_version")
    long textVersion;

    /** The party whose turn it is. This and the next two are null unless it is pending. */
    @Column(name = "waits_for")
    @Nullable
    String waitsFor;

    @Column(name = "waited_by")
    @Nullable
    String waitedBy;

    @Column(name = "remind_on")
    @Nullable
    LocalDate remindOn;

    @Column(name = "reminded_at")
    @Nullable
    Long remindedAt;

    @Column(name = "ended_by")
    @Nullable
    String endedBy;

    @Column(name = "ended_at")
    @Nullable
    Long endedAt;

    protected StoredApproval() {}

    void setStatus(ApprovalStatus outcome, String by, Instant at) {
        status = outcome;
        waitsFor = null;
        waitedBy = null;
        remindOn = null;
        endedBy = by;
        endedAt = at.toEpochMilli();
    }
}
