package org.kartotek.approvals;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.store.BackgroundJobs;

/** Sends the reminders that have fallen due, also those from while no server ran. */
@Singleton
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class ReminderJob {

    @Inject
    private ApprovalReminders reminders;

    @Inject
    private BackgroundJobs jobs;

    @Schedule(hour = "*", minute = "*", second = "7/15", persistent = false)
    public void run() {
        jobs.runOnOneNode("reminders of approvals", lock -> {
            List<Long> due = reminders.findDue();
            if (!due.isEmpty()) {
                jobs.write(lock, () -> reminders.remind(due));
            }
        });
    }
}
