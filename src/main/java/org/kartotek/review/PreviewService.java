package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.common.Caller;

/** Who would gain and lose what. The change runs its own checks, and is refused as it would be. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PreviewService {
    @Inject
    private DryRun dryRun;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    /** Writers wait only while the change is rehearsed, not while its effects are worked out. */
    public Preview of(Caller caller, Runnable change) {
        DryRun.Outcome outcome = dryRun.run(caller, change);
        return new Preview(outcome, () -> reportReader.read(caller, viewer -> accessIndex.at(outcome.sequence())));
    }
}
