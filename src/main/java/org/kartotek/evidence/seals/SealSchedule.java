package org.kartotek.evidence.seals;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.InstallationSettings;

/** Seals the reads every KARTOTEK_SEAL_SECONDS. A backlog, as after an upgrade, gets half of each second until it is gone. */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class SealSchedule {
    private static final Duration LONGEST_TURN = Duration.ofMillis(500);

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private ReadSealer sealer;

    private volatile long intervalNanos;
    private volatile long dueAt;

    @PostConstruct
    void readSetting() {
        double seconds = InstallationSettings.number("KARTOTEK_SEAL_SECONDS", 30, 0, 86_400);
        intervalNanos = Math.round(seconds * 1e9);
        dueAt = System.nanoTime() + intervalNanos;
    }

    @Schedule(hour = "*", minute = "*", second = "*", persistent = false)
    public void run() {
        long start = System.nanoTime();
        if (intervalNanos == 0
                || start - dueAt < 0
                || InstallationSettings.task().isPresent()
                || InstallationSettings.isDiskFull()) {
            return;
        }
        jobs.runOnThisNode("sealing of reads", () -> {
            if (sealer.sealWhile(() -> System.nanoTime() - start < LONGEST_TURN.toNanos())) {
                dueAt = start + intervalNanos;
            }
        });
    }
}
