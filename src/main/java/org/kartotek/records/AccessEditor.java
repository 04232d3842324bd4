package org.kartotek.records;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Restriction;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.StoredCase;

/**
 * Applies the access fields of a change to a record. A case that the caller cannot open counts as no case: the record can be
 * moved to another, but cannot be taken off that case or its restriction.
 *
 * @param visibleCase the case that the record is on, if the caller can open it
 * @param namedCase the case that the change names
 */
record AccessEditor(
        Organisation organisation,
        String authority,
        @Nullable StoredCase visibleCase,
        @Nullable StoredCase namedCase) {

    RecordAccess apply(RecordChange change, RecordAccess before) {
        FieldErrors errors = new FieldErrors();
        Holder current = new Holder(before.responsible(), before.unit());
        Holder holder =
                errors.value(() -> current.with(change.responsible(), change.unit(), organisation, authority), current);
        Level level = errors.orElse(change.level(), before.level());
        Restriction restriction = before.restriction();
        if (change.restriction().isGiven()) {
            restriction = errors.value(
                    () -> new Restriction(organisation.parties(change.restriction(), authority)), restriction);
        }
        errors.finish();
        RecordAccess access = before.heldBy(holder.responsible(), holder.unit())
                .atLevel(level)
                .restrictedTo(restriction);
        return applyCase(change, access);
    }

    private RecordAccess applyCase(RecordChange change, RecordAccess access) {
        boolean joinsCase = namedCase != null && !Objects.equals(namedCase.id(), access.caseId());
        boolean inherits = change.inheritCaseRestriction().orElse(joinsCase || access.inherits());
        if (namedCase != null && joinsCase) {
            if (namedCase.details().status() == Status.CLOSED) {
                throw Refusal.conflict("case_closed", namedCase.number()).atField("case");
            }
            return access.onCase(namedCase.id(), inherits);
        }
        if (visibleCase == null) {
            return access;
        }
        boolean leavesCase = change.onCase().isGiven() && namedCase == null;
        return leavesCase ? access.onCase(null, true) : access.onCase(visibleCase.id(), inherits);
    }
}
