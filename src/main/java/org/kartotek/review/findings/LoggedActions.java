package org.kartotek.review.findings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.kartotek.audit.Action;
import org.kartotek.audit.LogEntry;

/** Looks in the change log for what someone did, or for actions of a kind. */
@ApplicationScoped
public class LoggedActions {

    @PersistenceContext
    private EntityManager entities;

    List<LogEntry> entriesBy(String actor, long after, long before) {
        return entities.createQuery(
                        "SELECT e FROM LogEntry e WHERE e.id > :after AND e.id < :before AND e.actor = :actor",
                        LogEntry.class)
                .setParameter("after", after)
                .setParameter("before", before)
                .setParameter("actor", actor)
                .getResultList();
    }

    List<Long> sequencesOf(String authority, List<Action> actions) {
        return actions.stream()
                .flatMap(action -> entities
                        .createQuery(
                                "SELECT e.id FROM LogEntry e WHERE e.action = :action AND e.authority = :authority",
                                Long.class)
                        .setParameter("action", action.key())
                        .setParameter("authority", authority)
                        .getResultList()
                        .stream())
                .toList();
    }
}
