package org.kartotek.review;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.kartotek.common.Caller;
import org.kartotek.search.StateIndex;

/** Who would gain and lose what. The change runs its own checks, and is refused as it would be. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PreviewService {
    @Inject
    private Rehearsal rehearsal;

    @Inject
    private Desk desk;

    @Inject
    private StateIndex states;

    /** Writers wait only while the change is rehearsed, not while its effects are worked out. */
    public Preview of(Caller caller, Runnable change) {
        Rehearsal.Outcome outcome = rehearsal.run(caller, change);
        return new Preview(outcome, () -> desk.read(caller, viewer -> states.at(outcome.sequence())));
    }
}
