package org.kartotek.secondperson;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.input.Input;
import org.kartotek.store.Clock;

/** Loads held changes, without checking access. */
@ApplicationScoped
public class PendingChangeRepository {
    /** What nobody has decided by then is dropped, and so is an allowed import that has not been made. */
    private static final Duration KEPT = Duration.ofDays(14);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Clock clock;

    /** Oldest first. */
    List<StoredPendingChange> waiting() {
        return withStatus(PendingStatus.WAITING).filter(this::isRecent).toList();
    }

    Optional<StoredPendingChange> find(String id) {
        return Optional.ofNullable(
                entities.find(StoredPendingChange.class, Input.id(id).orElse(0)));
    }

    boolean waits(StoredPendingChange change) {
        return change.status == PendingStatus.WAITING && isRecent(change);
    }

    Optional<StoredPendingChange> findAllowedImport(String maker, HeldCall call) {
        return withStatus(PendingStatus.ALLOWED)
                .filter(change -> isRecent(change)
                        && change.madeBy.equals(maker)
                        && change.kind == call.kind()
                        && change.target.equals(call.target()))
                .findFirst();
    }

    /** Those that still have the status, and are too old for it. */
    List<StoredPendingChange> lapsed() {
        return withStatus(PendingStatus.WAITING)
                .filter(change -> !isRecent(change))
                .toList();
    }

    private boolean isRecent(StoredPendingChange change) {
        return change.madeAt >= clock.now().minus(KEPT).toEpochMilli();
    }

    private Stream<StoredPendingChange> withStatus(PendingStatus status) {
        return entities
                .createQuery("SELECT c FROM StoredPendingChange c WHERE c.status = :status", StoredPendingChange.class)
                .setParameter("status", status)
                .getResultList()
                .stream()
                .sorted(Comparator.comparingLong(change -> change.id));
    }
}
