package org.kartotek.api.records;

import jakarta.json.bind.annotation.JsonbProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.api.contacts.CorrespondentJson;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.Keys;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.CaseLink;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;

/** What every answer about a record has. A new field of {@link RecordMetadata} appears here, and in the export, by itself. */
public record RecordSummaryJson(
        RecordId id,
        String number,
        @Inline RecordMetadata metadata,
        @Column(omit = true) List<CorrespondentJson> correspondents,
        Level level,
        NamedParty responsible,
        String unit,
        List<NamedParty> restriction,
        @JsonbProperty("case") @Nullable CaseId caseId,
        boolean inheritCaseRestriction,
        @Column(omit = true) boolean restricted,
        long sharedWith,
        Right myRight,
        @Nullable String externalId,
        Instant createdAt,
        @Column(omit = true) String version) {
    /** For a list. */
    static RecordSummaryJson of(RecordSummary record) {
        return of(record, CorrespondentJson.masked(record.metadata().correspondents()));
    }

    static RecordSummaryJson whole(RecordSummary record) {
        return of(record, CorrespondentJson.of(record.metadata().correspondents()));
    }

    private static RecordSummaryJson of(RecordSummary record, List<CorrespondentJson> correspondents) {
        CaseLink onCase = record.onCase();
        return new RecordSummaryJson(
                RecordId.of(record.id()),
                record.number(),
                record.metadata(),
                correspondents,
                record.level(),
                record.responsible(),
                Keys.of(record.unit()),
                record.restriction(),
                onCase == null ? null : CaseId.of(onCase.id()),
                record.inheritCaseRestriction(),
                record.restricted(),
                record.sharedWith(),
                record.myRight(),
                record.externalId(),
                record.createdAt(),
                record.version());
    }
}
