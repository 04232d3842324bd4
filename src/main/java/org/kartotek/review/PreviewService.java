package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.common.Caller;

/**
 * Shows who would gain and lose access through a change. The change runs its own checks, so it is refused just as
 * saving would be.
 */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PreviewService {
    @Inject
    private DryRun dryRun;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessIndex accessIndex;

    /** Other writers wait only during the dry run, and not while its effects are worked out. */
    public Preview preview(Caller caller, Runnable change) {
        DryRun.Outcome outcome = dryRun.run(caller, change);
        return new Preview(outcome, () -> reportReader.read(caller, viewer -> accessIndex.at(outcome.sequence())));
    }
}
