package org.kartotek.search;

import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import org.kartotek.audit.Reads;

/** Catches up and saves in the background, so that neither a request nor a restart has much left to do. */
@Singleton
@DependsOn("Database")
public class IndexUpkeep {
    @Inject
    private ListIndex lists;

    @Inject
    private StateIndex states;

    @Reads
    @Schedule(hour = "*", minute = "*", second = "*/15", persistent = false)
    public void run() {
        lists.catchUpAndSave();
        states.catchUpAndSave();
    }

    /** Reports can wait for their index, so a start does not. */
    @Reads
    public void prepareLists() {
        lists.catchUpAndSave();
    }
}
