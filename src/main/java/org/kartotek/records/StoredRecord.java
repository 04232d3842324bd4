package org.kartotek.records;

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
import org.kartotek.audit.Target;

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
        describe(source.metadata());
        begin(source.access(), sequence);
    }

    long id() {
        return id;
    }

    String authority() {
        return authority;
    }

    /** Counts this record's edits alone, so that it says nothing of changes elsewhere. */
    String version() {
        return Long.toString(revision);
    }

    Instant createdAt() {
        return Instant.ofEpochMilli(createdAt);
    }

    @Nullable
    String externalId() {
        return externalId;
    }

    Metadata metadata() {
        return new Metadata(title, type, status, date, deadline, keywords);
    }

    Target target() {
        return new Target(authority, id, access().caseId(), null);
    }

    /** Returns the state of access that this ends, if it ends one. */
    Optional<PastAccess> revise(Metadata metadata, RecordAccess access, long sequence) {
        revision++;
        describe(metadata);
        if (access.equals(access())) {
            return Optional.empty();
        }
        PastAccess past = new PastAccess(this, sequence);
        begin(access, sequence);
        return Optional.of(past);
    }

    private void describe(Metadata metadata) {
        title = metadata.title();
        type = metadata.type();
        status = metadata.status();
        date = metadata.date();
        deadline = metadata.deadline();
        keywords = metadata.keywords();
    }
}
