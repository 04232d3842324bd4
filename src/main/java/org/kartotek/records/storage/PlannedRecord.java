package org.kartotek.records.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.kartotek.records.model.RecordUpdate;

/** The access fields that a long job gives a record. The row is deleted when the record's own row has them. */
@Entity
@Table(name = "planned_record")
public class PlannedRecord extends AccessColumns {
    @Id
    long id;

    long revision;

    protected PlannedRecord() {}

    PlannedRecord(long id, RecordUpdate update, long mark) {
        this.id = id;
        this.revision = update.revision();
        setAccess(update.access(), mark);
    }
}
