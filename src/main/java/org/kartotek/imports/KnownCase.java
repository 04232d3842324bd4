package org.kartotek.imports;

import org.kartotek.access.Restriction;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.records.storage.StoredCase;

/** A case that imported records can join, with all that an import reads of it. */
record KnownCase(long id, Holder holder, Restriction restriction, boolean hasHeldRecord) {
    static KnownCase of(StoredCase stored) {
        CaseDetails details = stored.details();
        return new KnownCase(
                stored.id(),
                new Holder(details.responsible(), details.unit()),
                details.restriction(),
                stored.facts().hasHeldRecord());
    }
}
