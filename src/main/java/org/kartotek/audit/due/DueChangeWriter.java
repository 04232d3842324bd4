package org.kartotek.audit.due;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Writes;

/** Logs what has fallen due, one moment after the other. */
@ApplicationScoped
public class DueChangeWriter {
    /** After a long stop there can be thousands. */
    private static final int MOMENTS_IN_ONE_TRANSACTION = 200;

    @Inject
    private Instance<DueSource> sources;

    @Inject
    private ChangeLog log;

    @Writes
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    void applyDueInNewTransaction() {
        applyDue(MOMENTS_IN_ONE_TRANSACTION);
    }

    void applyDue(int mostMoments) {
        for (int done = 0; done < mostMoments; done++) {
            Instant moment = log.nextDue();
            if (moment.isAfter(log.change().at())) {
                return;
            }
            log.logDueChangeFirst(moment, () -> sources.forEach(source -> source.applyDue(moment.toEpochMilli())));
        }
    }
}
