package org.kartotek.approvals;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;

/** A step of an approval. Its id is that of its share. */
@Entity
@Table(name = "approval_step")
public class StoredStep {
    @Id
    long id;

    @Column(name = "approval_id")
    long approvalId;

    String party = "";

    @Enumerated(EnumType.STRING)
    @Nullable
    ApprovalDecision decision;

    @Column(name = "decided_by")
    @Nullable
    String decidedBy;

    @Column(name = "decided_at")
    @Nullable
    Long decidedAt;

    String remark = "";

    protected StoredStep() {}

    Party party() {
        return Party.of(party);
    }

    /** Only a user who is named has a deputy. */
    boolean isDecidedByDeputy() {
        return decidedBy != null && party().isUser() && !party().key().equals(decidedBy);
    }
}
