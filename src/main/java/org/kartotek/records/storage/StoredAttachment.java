package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.records.filetext.TextState;

/** A file on a record, in its latest version. Removing it ends the row and keeps the bytes. */
@Entity
@Table(name = "attachment")
public class StoredAttachment extends FileVersion {
    @Id
    private long id;

    @Column(name = "record_id")
    private long recordId;

    @Column(name = "checked_out_by")
    @Nullable
    String checkedOutBy;

    @Column(name = "text_state")
    @Enumerated(EnumType.STRING)
    TextState textState = TextState.WAITING;

    @Column(name = "scan_state")
    @Enumerated(EnumType.STRING)
    private ScanState scanState = ScanState.NONE;

    /** How often text has been read from it. The index has the latest text if it has this number. */
    private int readings;

    long began;
    private @Nullable Long ended;

    protected StoredAttachment() {}

    StoredAttachment(long id, long recordId, long sequence) {
        this.id = id;
        this.recordId = recordId;
        this.began = sequence;
    }

    public long id() {
        return id;
    }

    public long recordId() {
        return recordId;
    }

    public boolean isLive() {
        return ended == null;
    }

    public boolean hasText() {
        return textState == TextState.READ;
    }

    /** Dates an attachment that a job stored beforehand. */
    void beginWith(JobEffect effect) {
        madeAt = effect.at().toEpochMilli();
        began = effect.sequence();
    }

    /** For the change log. */
    Differences added() {
        return new Differences().set("document", id).set("name", name).set("sha256", sha256);
    }

    public void remove(long sequence) {
        ended = sequence;
    }

    /** A new version ends the check-out. */
    public void beginVersion(String by, Instant at) {
        version++;
        madeBy = by;
        madeAt = at.toEpochMilli();
        checkedOutBy = null;
        textState = TextState.WAITING;
        scanState = ScanState.NONE;
    }

    public @Nullable String checkedOutBy() {
        return checkedOutBy;
    }

    public TextState textState() {
        return textState;
    }

    /** Null checks it in. */
    public void checkOutTo(@Nullable String username) {
        checkedOutBy = username;
    }

    public void setTextState(TextState state) {
        textState = state;
        readings++;
    }

    public int readings() {
        return readings;
    }

    public ScanState scanState() {
        return scanState;
    }

    public void setScanState(ScanState state) {
        scanState = state;
    }
}
