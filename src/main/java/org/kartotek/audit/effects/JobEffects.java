package org.kartotek.audit.effects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.store.Sql;

/** Stores and loads {@link JobEffect}s. One never changes, so the last that was loaded is kept. */
@ApplicationScoped
public class JobEffects {
    @Inject
    private Sql sql;

    private volatile @Nullable JobEffect last;

    /** The effect has the time of its entry in the log, which is known only at the commit. */
    public void store(long sequence, long jobId, String actor, BitSet records, BitSet cases) {
        sql.update(
                "INSERT INTO job_effect (id, job_id, actor, records, cases) VALUES (?, ?, ?, ?, ?)",
                List.of(sequence, jobId, actor, IdRanges.write(records), IdRanges.write(cases)));
    }

    /** The entry must be committed, or its number could be used again. */
    public JobEffect load(long sequence) {
        JobEffect known = last;
        if (known != null && known.sequence() == sequence) {
            return known;
        }
        List<JobEffect> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT job_id, (SELECT made_at FROM change_log WHERE id = ?), actor, records, cases FROM job_effect WHERE id = ?",
                List.of(sequence, sequence),
                row -> found.add(new JobEffect(
                        sequence,
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        IdRanges.read(row.getString(4)),
                        IdRanges.read(row.getString(5)))));
        last = found.getFirst();
        return found.getFirst();
    }
}
