package org.kartotek.records.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Differences;

/**
 * The fields of a record on which access depends. Earlier states are kept, with when they began and ended.
 *
 * @param inherits whether the restriction of its case applies to it
 */
public record RecordAccess(
        Level level,
        Party responsible,
        String unit,
        Restriction restriction,
        @Nullable Long caseId,
        boolean inherits,
        boolean binned) {
    public RecordAccess(
            Level level,
            Party responsible,
            String unit,
            Restriction restriction,
            @Nullable Long caseId,
            boolean inherits) {
        this(level, responsible, unit, restriction, caseId, inherits, false);
    }

    public RecordAccess atLevel(Level other) {
        return new RecordAccess(other, responsible, unit, restriction, caseId, inherits, binned);
    }

    public RecordAccess heldBy(Party party, String inUnit) {
        return new RecordAccess(level, party, inUnit, restriction, caseId, inherits, binned);
    }

    public RecordAccess restrictedTo(Restriction other) {
        return new RecordAccess(level, responsible, unit, other, caseId, inherits, binned);
    }

    public RecordAccess onCase(@Nullable Long id, boolean inheriting) {
        return new RecordAccess(level, responsible, unit, restriction, id, inheriting, binned);
    }

    public RecordAccess inBin(boolean inside) {
        return new RecordAccess(level, responsible, unit, restriction, caseId, inherits, inside);
    }

    /** A new level or unit alone cannot lock out the responsible, or the user who makes the change. */
    public boolean canLockOutSince(RecordAccess before) {
        return !atLevel(before.level).heldBy(responsible, before.unit).equals(before);
    }

    public RecordFacts facts(String authority, Restriction ofCase, List<Grant> stored) {
        return new RecordFacts(
                authority, level, responsible, unit, restriction, inherits ? ofCase : Restriction.NONE, stored, binned);
    }

    public Differences differencesFrom(@Nullable RecordAccess before, Differences differences) {
        Optional<RecordAccess> old = Optional.ofNullable(before);
        return differences
                .add("level", old.map(RecordAccess::level).orElse(null), level)
                .add("responsible", old.map(RecordAccess::responsible).orElse(null), responsible)
                .add("unit", old.map(RecordAccess::unit).orElse(null), unit)
                .add(
                        "restriction",
                        old.map(access -> access.restriction.parties()).orElse(null),
                        restriction.parties())
                .add("case", old.map(RecordAccess::caseId).orElse(null), caseId)
                .add("inheritCaseRestriction", old.map(RecordAccess::inherits).orElse(true), inherits)
                .add("binned", old.map(RecordAccess::binned).orElse(false), binned);
    }
}
