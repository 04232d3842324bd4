package org.kartotek.records.storage;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Grant;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;

/** A record with its case and its grants, which is all that the access rules need. */
public record LoadedRecord(StoredRecord record, @Nullable StoredCase onCase, List<StoredGrant> grants) {
    public long id() {
        return record.id();
    }

    public RecordFacts facts() {
        return record.access()
                .facts(
                        record.authority(),
                        StoredCase.restrictionOf(onCase),
                        grants.stream()
                                .filter(StoredGrant::isLive)
                                .map(StoredGrant::grant)
                                .toList());
    }

    public boolean hasApprovalSteps() {
        return grants.stream().anyMatch(grant -> grant.grant().reason() == Reason.APPROVAL);
    }

    public Right rightOf(Person person) {
        return RecordRules.decide(person, facts()).right();
    }

    /** The case, as far as a reader of this record may know of it. */
    public Optional<StoredCase> caseSeenBy(Person reader) {
        return Optional.ofNullable(onCase).filter(found -> CaseRules.opens(reader, found.facts(), () -> true));
    }

    /** When a reader loses the record, if they read it only through shares that end. */
    public Optional<Instant> lastEndFor(Person reader) {
        Map<Grant, Instant> ends = new HashMap<>();
        for (StoredGrant stored : grants) {
            Instant until = stored.until();
            if (until != null) {
                ends.put(stored.grant(), until);
            }
        }
        return ends.isEmpty() ? Optional.empty() : ShareRules.lastEnd(reader, facts(), ends::get);
    }
}
