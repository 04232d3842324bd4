package org.kartotek.review.findings;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;
import org.kartotek.review.RecordLabel;

/** One thing that needs attention. It is about a record, a case or a party, and sometimes about two of these. One about misuse has a day. */
public record Finding(
        FindingKind kind,
        @Nullable RecordLabel record,
        @Nullable Long caseId,
        @Nullable NamedParty party,
        String text,
        Remedy remedy,
        @Nullable LocalDate day) {
    public Finding(
            FindingKind kind,
            @Nullable RecordLabel record,
            @Nullable Long caseId,
            @Nullable NamedParty party,
            String text,
            Remedy remedy) {
        this(kind, record, caseId, party, text, remedy, null);
    }
}
