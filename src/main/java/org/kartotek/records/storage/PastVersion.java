package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A version of an attachment that a later one has replaced. */
@Entity
@Table(name = "attachment_past")
public class PastVersion extends FileVersion {
    // Unique, since an entry in the change log is about one attachment.
    @Id
    long ended;

    @Column(name = "attachment_id")
    long attachmentId;

    protected PastVersion() {}

    public PastVersion(StoredAttachment current, long ended) {
        this.ended = ended;
        this.attachmentId = current.id();
        this.version = current.version;
        this.madeBy = current.madeBy;
        this.madeAt = current.madeAt;
        this.name = current.name;
        this.size = current.size;
        this.sha256 = current.sha256;
    }
}
