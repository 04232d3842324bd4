package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** An earlier state of a case's access fields, with the changes that began and ended it. */
@Entity
@Table(name = "case_file_past")
@IdClass(PastCase.Key.class)
public class PastCase {
    /** A long job ends the states of many cases with one change. */
    public record Key(long ended, long caseId) implements Serializable {}

    @Id
    long ended;

    @Id
    @Column(name = "case_id")
    long caseId;

    String responsible;
    String managers;
    String restriction;
    long began;

    protected PastCase() {}

    PastCase(long caseId, String responsible, String managers, String restriction, long began, long ended) {
        this.caseId = caseId;
        this.responsible = responsible;
        this.managers = managers;
        this.restriction = restriction;
        this.began = began;
        this.ended = ended;
    }

    public long caseId() {
        return caseId;
    }

    public String restriction() {
        return restriction;
    }

    public long began() {
        return began;
    }
}
