package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An earlier state of a record's access fields, with the changes that began and ended it. */
@Entity
@Table(name = "record_past")
public class PastAccess extends AccessColumns {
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
