package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.store.PartyColumn;

/** The columns of a {@link RecordAccess}, and the number of the change with which that state began. */
@MappedSuperclass
public abstract class AccessColumns {
    @Column(name = "access_level")
    @Enumerated(EnumType.STRING)
    private Level level = Level.INVOLVED;

    private String responsible = "";

    @Column(name = "unit_key")
    private String unit = "";

    private String restriction = "";

    @Column(name = "case_id")
    private @Nullable Long caseId;

    private boolean inherits;
    private boolean binned;
    private long began;

    public RecordAccess access() {
        return new RecordAccess(
                level,
                Party.of(responsible),
                unit,
                new Restriction(PartyColumn.read(restriction)),
                caseId,
                inherits,
                binned);
    }

    @Nullable
    Long caseId() {
        return caseId;
    }

    public long began() {
        return began;
    }

    void setAccess(RecordAccess access, long sequence) {
        level = access.level();
        responsible = access.responsible().toString();
        unit = access.unit();
        restriction = PartyColumn.write(access.restriction().parties());
        caseId = access.caseId();
        inherits = access.inherits();
        binned = access.binned();
        began = sequence;
    }
}
