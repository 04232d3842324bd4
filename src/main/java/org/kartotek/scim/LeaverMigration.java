package org.kartotek.scim;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;

/** Finishes the migration to format 7 before any request is served. SQL alone could not put the changes in the trail. */
@Singleton
@Startup
@DependsOn("Database")
@TransactionManagement(TransactionManagementType.BEAN)
public class LeaverMigration {
    @Inject
    private Leavers leavers;

    @PostConstruct
    void clear() {
        if (!leavers.uncleared().isEmpty()) {
            leavers.clearDeletedBeforeFormat7();
        }
    }
}
