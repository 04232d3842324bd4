package org.kartotek.organisation.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import org.kartotek.access.Keyed;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;

/** Stores notices to users about what someone else has done. A notice holds no record content. */
@ApplicationScoped
public class NoticeWriter {
    public enum Topic implements Keyed {
        JOINED,
        PASSWORD_RESET,
        SECOND_FACTOR_REMOVED,
        IDENTITY_LINKED,
        RECOVERED,
        CASE_RECOVERED,
        REVIEW,
        DEPUTY,
        DEPUTY_NAMED,
        HANDOVER_FROM,
        HANDOVER_TO,
        CASES_RECOVERED,
        CHANGE_WAITS,
        CHANGE_CONFIRMED,
        CHANGE_REJECTED,
        IMPORT_ALLOWED
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    public void send(String username, Topic topic, String actor, String subject) {
        Change change = log.change();
        entities.persist(new Notice(change.nextNumber("notice"), username, topic, actor, subject, change.at()));
    }

    /** Removes the notices that one change sent, from every user who still has one. */
    public void withdraw(Topic topic, String actor, Instant sentAt) {
        entities.createQuery(
                        "SELECT n FROM Notice n WHERE n.kind = :topic AND n.actor = :actor AND n.madeAt = :at",
                        Notice.class)
                .setParameter("topic", topic)
                .setParameter("actor", actor)
                .setParameter("at", sentAt.toEpochMilli())
                .getResultList()
                .forEach(entities::remove);
    }
}
