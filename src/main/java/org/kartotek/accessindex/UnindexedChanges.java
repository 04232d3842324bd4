package org.kartotek.accessindex;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Predicate;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.audit.effects.JobEffects;
import org.kartotek.store.Sql;

/** Finds what an index has to read to catch up: what the changes touched, less what it has prepared for a long job. */
@ApplicationScoped
public class UnindexedChanges {

    /** Is told what has been prepared and still holds, and the change with which the job took effect. */
    interface PreparedWork {
        void use(Preparation.Done done, int effect);
    }

    @Inject
    private ChangeLog log;

    @Inject
    private JobEffects effects;

    @Inject
    private Sql sql;

    public ChangeLog.Touched toRead(IndexContent content, long upTo, Predicate<Action> wanted) {
        return toRead(content, upTo, wanted, (done, effect) -> {});
    }

    ChangeLog.Touched toRead(IndexContent content, long upTo, Predicate<Action> wanted, PreparedWork prepared) {
        long after = content.position().sequence();
        ChangeLog.Touched touched =
                log.findTouched(after, upTo, action -> action == Action.JOB_TOOK_EFFECT || wanted.test(action));
        long jobId = content.preparation().jobId();
        long sequence = jobId == 0 ? 0 : sql.queryLong("SELECT id FROM job_effect WHERE job_id = ?", List.of(jobId));
        if (sequence == 0 || sequence > upTo) {
            return touched;
        }
        Preparation.Done done = content.preparation().take(jobId);
        if (sequence > after && after > 0) {
            JobEffect effect = effects.load(sequence);
            done.records().and(effect.records());
            done.cases().and(effect.cases());
            for (ChangeLog.Touched byOthers : List.of(
                    log.findTouched(Math.min(after, done.since()), sequence - 1, action -> true),
                    log.findTouched(sequence, upTo, action -> true))) {
                done.records().andNot(byOthers.records());
                done.cases().andNot(byOthers.cases());
                done.cases().andNot(byOthers.casesOfRecords());
            }
            touched.records().andNot(done.records());
            touched.cases().andNot(done.cases());
            prepared.use(done, Math.toIntExact(sequence));
        }
        return touched;
    }
}
