package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.jobs.JobStatus;

/** Checks that a job which is said to be finishing really is, since its planned rows count before they are logged. */
final class JobComparison implements Comparison {
    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        long effect = openSequence(tables);
        if (effect == 0) {
            return;
        }
        long job = tables.number("SELECT job_id AS n FROM job_effect WHERE id = ?", effect);
        boolean isLogged = openEffect(tables)
                .filter(entry -> entry.after("job").equals(Long.toString(job)))
                .isPresent();
        if (!isLogged
                || tables.list("SELECT id FROM job WHERE id = ? AND status = ?", job, JobStatus.FINISHING.name())
                        .isEmpty()) {
            found.addForAll(new Discrepancy(DiscrepancyKind.CHANGED, new Item(ItemKind.JOB, job), "status", null));
        }
    }

    /** The entry with which the finishing job took effect. */
    static Optional<LoggedChange> openEffect(Tables tables) throws SQLException {
        return tables.list("SELECT * FROM change_log WHERE id = ?", openSequence(tables)).stream()
                .map(LoggedChange::of)
                .filter(entry -> entry.is(Action.JOB_TOOK_EFFECT))
                .findFirst();
    }

    private static long openSequence(Tables tables) throws SQLException {
        return tables.list("SELECT * FROM change_head").stream()
                .mapToLong(head -> head.number("open_effect"))
                .max()
                .orElse(0);
    }
}
