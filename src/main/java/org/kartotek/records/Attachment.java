package org.kartotek.records;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.Directory;
import org.kartotek.store.Blobs;

/** A file on a record. Removing it ends the row and keeps the bytes. */
@Entity
@Table(name = "attachment")
public class Attachment {
    @Id
    private long id;

    @Column(name = "record_id")
    private long recordId;

    private String name;

    @Column(name = "byte_count")
    private long size;

    private String sha256;

    @Column(name = "made_by")
    private String madeBy;

    @Column(name = "made_at")
    private long madeAt;

    long began;
    private @Nullable Long ended;

    protected Attachment() {}

    Attachment(long id, long recordId, String name, Blobs.Staged bytes, String by, Instant at, long sequence) {
        this.id = id;
        this.recordId = recordId;
        this.name = name;
        this.size = bytes.size();
        this.sha256 = bytes.sha256();
        this.madeBy = by;
        this.madeAt = at.toEpochMilli();
        this.began = sequence;
    }

    long recordId() {
        return recordId;
    }

    String name() {
        return name;
    }

    String sha256() {
        return sha256;
    }

    boolean isLive() {
        return ended == null;
    }

    void remove(long sequence) {
        ended = sequence;
    }

    DocumentView view(Directory directory) {
        return new DocumentView(
                id, name, size, sha256, directory.named(Party.user(madeBy)), Instant.ofEpochMilli(madeAt));
    }
}
