package org.kartotek.api.review;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.api.route.Keys;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.review.RecordLabel;

/** A record as a report names it. */
public record RecordLabelJson(
        RecordId record,

        @Schema(description = "Null unless the caller can read the record") @Nullable
        String title,

        String unit,
        Level level,
        NamedParty responsible,
        List<NamedParty> restriction,
        List<NamedParty> caseRestriction) {
    public static RecordLabelJson of(RecordLabel record) {
        return new RecordLabelJson(
                RecordId.of(record.id()),
                record.title(),
                Keys.of(record.unit()),
                record.level(),
                record.responsible(),
                record.restriction(),
                record.caseRestriction());
    }
}
