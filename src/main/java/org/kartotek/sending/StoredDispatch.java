package org.kartotek.sending;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.letters.StoredJson;

/** One sending of a record. The mail or the PDF is a stored file, which is never changed. */
@Entity
@Table(name = "dispatch")
public class StoredDispatch {
    @Id
    long id;

    @Column(name = "record_id")
    long recordId;

    @Enumerated(EnumType.STRING)
    Via via = Via.EMAIL;

    @Enumerated(EnumType.STRING)
    DispatchStatus status = DispatchStatus.QUEUED;

    @Column(name = "made_by")
    String madeBy = "";

    @Column(name = "made_at")
    long madeAt;

    String recipients = "";
    String files = "";
    String sha256 = "";

    @Column(name = "approval_id")
    @Nullable
    Long approvalId;

    /** Who last queued it, until it has been sent or cancelled. */
    @Column(name = "waited_by")
    @Nullable
    String waitedBy;

    @Column(name = "queued_at")
    long queuedAt;

    long attempts;

    /** Null unless it is queued or being sent. */
    @Nullable
    Long due;

    /** When it left, or first may have. */
    @Column(name = "left_at")
    @Nullable
    Long leftAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    DispatchProblem problem;

    /** It can quote a recipient's address, so it is content and never goes in a log. */
    @Column(name = "server_answer")
    String serverAnswer = "";

    protected StoredDispatch() {}

    void queue(String by, Instant at) {
        status = DispatchStatus.QUEUED;
        waitedBy = by;
        queuedAt = at.toEpochMilli();
        due = queuedAt;
        attempts = 0;
        problem = null;
        serverAnswer = "";
    }

    void end(DispatchStatus outcome, Instant at) {
        status = outcome;
        due = null;
        if (outcome.mayHaveLeft() && leftAt == null) {
            leftAt = at.toEpochMilli();
        }
        if (outcome.decisions().isEmpty()) {
            waitedBy = null;
        }
    }

    List<SentFile> sentFiles() {
        return List.of(StoredJson.read(files, SentFile[].class));
    }
}
