package org.kartotek.organisation.deputies;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.StoredDeputyPeriod;

/** Begins and ends deputies' periods, each as a change in the log. */
@ApplicationScoped
public class DeputyPeriodWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Writes
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    void settle(long moment) {
        enterDue(moment);
    }

    void enterDue(long moment) {
        // Another request may have got here first, and then nothing is left.
        entities.createQuery(
                        "SELECT d FROM StoredDeputyPeriod d WHERE d.due <= :moment ORDER BY d.id",
                        StoredDeputyPeriod.class)
                .setParameter("moment", moment)
                .getResultList()
                .forEach(row -> {
                    if (row.isActing()) {
                        end(Change.INSTALLATION, row);
                    } else {
                        begin(Change.INSTALLATION, row);
                    }
                });
    }

    void begin(String actor, StoredDeputyPeriod row) {
        organisations.draft().putDeputy(row.username, row.deputy, true);
        row.began = log(actor, Action.DEPUTY_BEGAN, row, new Differences());
        row.due = row.ends;
    }

    void end(String actor, StoredDeputyPeriod row) {
        organisations.draft().putDeputy(row.username, row.deputy, false);
        row.ended = log(actor, row.isActing() ? Action.DEPUTY_ENDED : Action.DEPUTY_CANCELLED, row, new Differences());
        row.due = null;
    }

    long log(String actor, Action action, StoredDeputyPeriod row, Differences differences) {
        Party principal = Party.user(row.username);
        return log.change()
                .log(
                        actor,
                        action,
                        LogTarget.party(
                                organisations.current().authorityOf(principal).orElse(null), principal),
                        differences.set("deputy", Party.user(row.deputy)));
    }
}
