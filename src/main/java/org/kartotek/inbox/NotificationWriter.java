package org.kartotek.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.kartotek.access.Party;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.model.RecordEvent;

/** Puts each event on a record in the inbox and the outbox, in the transaction of the change. */
@ApplicationScoped
public class NotificationWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private Outbox outbox;

    void deliver(@Observes RecordEvent event) {
        if (event.party().equals(Party.user(event.actor()))) {
            return;
        }
        Change change = log.change();
        entities.persist(new InboxItem(change.nextNumber(InboxItem.SERIES), event, change.at()));
        if (SmtpServer.isConfigured()) {
            outbox.queue(event);
        }
    }
}
