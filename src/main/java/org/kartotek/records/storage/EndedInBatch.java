package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.ShareEndBatches;

/** Ends the loaded shares that belong to one of the {@link ShareEndBatches}, and whose rows do not say so yet. */
@ApplicationScoped
public class EndedInBatch {

    @Inject
    private ShareEndBatches batches;

    @Inject
    private ChangeLog log;

    /** Whatever loads grants must pass them through here. Returns the same list. */
    public List<StoredGrant> apply(List<StoredGrant> grants) {
        for (StoredGrant grant : grants) {
            Instant until = grant.until();
            if (until != null && grant.isLive() && !until.isAfter(log.lastDate())) {
                long entry = batches.entryAt(until.toEpochMilli(), !log.isWriting());
                if (entry > 0) {
                    grant.expire(entry);
                }
            }
        }
        return grants;
    }
}
