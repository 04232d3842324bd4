package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;

/** A record as it is now. Earlier states of its access fields are {@link PastAccess}es. */
@Entity
@Table(name = "record")
public class StoredRecord extends AccessColumns {
    @Id
    private long id;

    private String authority;
    private String title;

    @Column(name = "record_type")
    @Enumerated(EnumType.STRING)
    private RecordType type;

    @Enumerated(EnumType.STRING)
    private Status status;

    @Column(name = "record_date")
    private @Nullable LocalDate date;

    private @Nullable LocalDate deadline;
    private String keywords;

    private @Nullable String correspondents;
    private long revision;

    @Column(name = "created_at")
    private long createdAt;

    @Column(name = "external_id")
    private @Nullable String externalId;

    @Column(name = "import_key")
    @Nullable
    String importKey;

    protected StoredRecord() {}

    StoredRecord(long id, NewRecord source, Instant at, long sequence) {
        this.id = id;
        authority = source.authority();
        createdAt = at.toEpochMilli();
        externalId = source.externalId();
        importKey = source.importKey();
        revision = 1;
        setMetadata(source.metadata());
        setAccess(source.access(), sequence);
    }

    public long id() {
        return id;
    }

    public String authority() {
        return authority;
    }

    /** Counts this record's edits alone, so that it says nothing of changes elsewhere. */
    public String version() {
        return Long.toString(revision);
    }

    public long revision() {
        return revision;
    }

    /** Dates a record that a job stored beforehand. */
    void beginWith(JobEffect effect) {
        createdAt = effect.at().toEpochMilli();
        setAccess(access(), effect.sequence());
    }

    public Instant createdAt() {
        return Instant.ofEpochMilli(createdAt);
    }

    public @Nullable String externalId() {
        return externalId;
    }

    public RecordMetadata metadata() {
        return new RecordMetadata(title, type, status, date, deadline, keywords, Correspondents.read(correspondents));
    }

    /** Whether it has a correspondent, or has had one. */
    public boolean hasHadCorrespondents() {
        return correspondents != null;
    }

    public LogTarget target() {
        return new LogTarget(authority, id, access().caseId(), null);
    }

    /** If an access field changes, returns the former state for the caller to store. */
    Optional<PastAccess> revise(RecordMetadata metadata, RecordAccess access, long sequence) {
        revision++;
        setMetadata(metadata);
        if (access.equals(access())) {
            return Optional.empty();
        }
        PastAccess past = new PastAccess(this, sequence);
        setAccess(access, sequence);
        return Optional.of(past);
    }

    private void setMetadata(RecordMetadata metadata) {
        title = metadata.title();
        type = metadata.type();
        status = metadata.status();
        date = metadata.date();
        deadline = metadata.deadline();
        keywords = metadata.keywords();
        if (correspondents != null || !metadata.correspondents().isEmpty()) {
            correspondents = Correspondents.write(metadata.correspondents());
        }
    }
}
