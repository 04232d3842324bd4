package org.kartotek.records;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredRecord;

/**
 * A record as one reader sees it, without its text. A case that they cannot open is shown as no case.
 *
 * @param restricted whether the record's own restriction or its case's applies
 * @param sharedWith the number of parties that hold a share
 */
public record RecordSummary(
        long id,
        RecordMetadata metadata,
        Level level,
        NamedParty responsible,
        NamedParty unit,
        List<NamedParty> restriction,
        @Nullable CaseLink onCase,
        boolean inheritCaseRestriction,
        boolean restricted,
        long sharedWith,
        Right myRight,
        @Nullable String externalId,
        Instant createdAt,
        String version) {

    public static RecordSummary of(LoadedRecord loaded, Viewer viewer) {
        Organisation organisation = viewer.organisation();
        StoredRecord record = loaded.record();
        RecordFacts facts = loaded.facts();
        CaseLink link = loaded.caseSeenBy(viewer.person())
                .map(found -> new CaseLink(
                        found.id(),
                        found.number(),
                        found.details().title(),
                        organisation.named(found.facts().restriction().parties())))
                .orElse(null);
        long sharedWith = facts.stored().stream()
                .filter(Grant::isShare)
                .map(Grant::party)
                .distinct()
                .count();
        return new RecordSummary(
                record.id(),
                record.metadata(),
                facts.level(),
                organisation.named(facts.responsible()),
                organisation.named(Party.unit(facts.unit())),
                organisation.named(facts.restriction().parties()),
                link,
                link == null || record.access().inherits(),
                RecordRules.isRestricted(facts),
                sharedWith,
                RecordRules.decide(viewer.person(), facts).right(),
                record.externalId(),
                record.createdAt(),
                record.version());
    }

    /** Whether the reader can change the record document and attachments now. */
    public boolean takesDocuments() {
        return myRight.atLeast(Right.WRITE_DOCUMENTS) && metadata.status() == Status.OPEN;
    }

    public String number() {
        return Long.toString(id);
    }
}
