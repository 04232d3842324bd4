package org.kartotek.records;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.Directory;

/** A file on a record, in its latest version. Removing it ends the row and keeps the bytes. */
@Entity
@Table(name = "attachment")
public class Attachment extends FileVersion {
    @Id
    private long id;

    @Column(name = "record_id")
    private long recordId;

    @Column(name = "checked_out_by")
    @Nullable
    String checkedOutBy;

    @Column(name = "text_state")
    @Enumerated(EnumType.STRING)
    DocumentView.TextState text = DocumentView.TextState.WAITING;

    long began;
    private @Nullable Long ended;

    protected Attachment() {}

    Attachment(long id, long recordId, long sequence) {
        this.id = id;
        this.recordId = recordId;
        this.began = sequence;
    }

    long id() {
        return id;
    }

    long recordId() {
        return recordId;
    }

    String name() {
        return name;
    }

    boolean isLive() {
        return ended == null;
    }

    boolean isRead() {
        return text == DocumentView.TextState.READ;
    }

    void remove(long sequence) {
        ended = sequence;
    }

    /** A new version ends the check-out. */
    void advance(String by, Instant at) {
        version++;
        madeBy = by;
        madeAt = at.toEpochMilli();
        checkedOutBy = null;
        text = DocumentView.TextState.WAITING;
    }

    DocumentView view(Directory directory, FileVersion shown) {
        return new DocumentView(
                id,
                recordId,
                shown.name,
                shown.size,
                shown.sha256,
                directory.named(Party.user(shown.madeBy)),
                Instant.ofEpochMilli(shown.madeAt),
                shown.version,
                checkedOutBy == null ? null : directory.named(Party.user(checkedOutBy)),
                text);
    }

    DocumentView view(Directory directory) {
        return view(directory, this);
    }
}
