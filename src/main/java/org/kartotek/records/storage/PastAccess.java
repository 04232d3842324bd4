package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** An earlier state of a record's access fields, with the changes that began and ended it. */
@Entity
@Table(name = "record_past")
@IdClass(PastAccess.Key.class)
public class PastAccess extends AccessColumns {
    /** A long job ends the states of many records with one change. */
    public record Key(long ended, long recordId) implements Serializable {}

    @Id
    long ended;

    @Id
    @Column(name = "record_id")
    long recordId;

    protected PastAccess() {}

    PastAccess(StoredRecord record, long ended) {
        this.recordId = record.id();
        this.ended = ended;
        setAccess(record.access(), record.began());
    }

    public long recordId() {
        return recordId;
    }
}
