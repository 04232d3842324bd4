package org.kartotek.approvals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.audit.Change;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Reminds whoever has the turn on the day before the deadline, on the day after it, and from then on each week. */
@ApplicationScoped
public class ApprovalReminders {

    private static final int AT_A_TIME = 50;

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private ApprovalWriter writer;

    @Inject
    private Clock clock;

    @Inject
    private Sql sql;

    /** For a turn that begins today, which is notice enough of a deadline that is close. */
    static LocalDate first(LocalDate deadline, LocalDate today) {
        return deadline.minusDays(1).isAfter(today) ? deadline.minusDays(1) : deadline.plusDays(1);
    }

    /** After a reminder today. */
    static LocalDate next(LocalDate deadline, LocalDate today) {
        return deadline.isBefore(today) ? today.plusWeeks(1) : deadline.plusDays(1);
    }

    @Reads
    @Transactional
    List<Long> findDue() {
        List<Long> ids = new ArrayList<>();
        sql.forEachRow(
                "SELECT id FROM approval WHERE remind_on <= ? FETCH FIRST " + AT_A_TIME + " ROWS ONLY",
                List.of(java.sql.Date.valueOf(clock.today())),
                row -> ids.add(row.getLong(1)));
        return ids;
    }

    /** Once the deadline has passed, whoever asked is told too. */
    @Writes
    @Transactional
    void remind(List<Long> ids) {
        LocalDate today = clock.today();
        for (LoadedApproval approval : approvals.withIds(ids)) {
            StoredApproval row = approval.row();
            LocalDate deadline = row.deadline;
            if (deadline != null && row.remindOn != null && !row.remindOn.isAfter(today)) {
                row.remindOn = next(deadline, today);
                writer.remind(Change.INSTALLATION, approval);
                if (deadline.isBefore(today)) {
                    writer.tell(RecordEvent.Kind.OVERDUE, row, Party.user(row.madeBy), Change.INSTALLATION);
                }
            }
        }
    }
}
