package org.kartotek.organisation.deputies;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.due.DueSource;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.StoredDeputyPeriod;

/** Begins and ends deputies' periods, each as a change in the log. */
@ApplicationScoped
public class DeputyPeriodWriter implements DueSource {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Override
    public String nextDueColumn() {
        return "(SELECT MIN(due) FROM deputy)";
    }

    @Override
    public void applyDue(long moment) {
        entities.createQuery(
                        "SELECT d FROM StoredDeputyPeriod d WHERE d.due <= :moment ORDER BY d.id",
                        StoredDeputyPeriod.class)
                .setParameter("moment", moment)
                .getResultList()
                .forEach(period -> {
                    if (period.isActing()) {
                        end(Change.INSTALLATION, period);
                    } else {
                        begin(Change.INSTALLATION, period);
                    }
                });
    }

    void begin(String actor, StoredDeputyPeriod period) {
        organisations.draft().setDeputy(period.username(), period.deputy(), true);
        period.begin(log(actor, Action.DEPUTY_BEGAN, period, new Differences()));
    }

    void end(String actor, StoredDeputyPeriod period) {
        organisations.draft().setDeputy(period.username(), period.deputy(), false);
        Action action = period.isActing() ? Action.DEPUTY_ENDED : Action.DEPUTY_CANCELLED;
        period.end(log(actor, action, period, new Differences()));
    }

    long log(String actor, Action action, StoredDeputyPeriod period, Differences differences) {
        Party principal = Party.user(period.username());
        return log.change()
                .log(
                        actor,
                        action,
                        LogTarget.party(
                                organisations.current().authorityOf(principal).orElse(null), principal),
                        differences.set("deputy", Party.user(period.deputy())));
    }
}
