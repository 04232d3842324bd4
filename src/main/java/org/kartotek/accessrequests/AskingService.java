package org.kartotek.accessrequests;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;

/**
 * Takes requests for access. Whether the record is hidden, absent or another authority's, the asker gets the same answer,
 * uses up the same share of their rate, and adds one entry to the log.
 */
@Stateless
public class AskingService {
    /** A request that nobody has answered is dropped after this long. */
    static final Duration KEPT = Duration.ofDays(30);

    private static final int MOST_IN_AN_HOUR = 20;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Inject
    private Event<RecordEvent> events;

    @Writes
    public void ask(Caller caller, NewAccessRequest request) {
        Viewer viewer = guard.viewer(caller);
        request.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        String number =
                errors.value(() -> Input.required("record", request.record().textOrNumber(), Limits.NUMBER), "");
        String reason = errors.value(request.reason()::required, "");
        errors.finish();
        Change change = log.change();
        List<StoredAccessRequest> earlier = requestsBy(viewer.username(), change.at());
        checkRate(earlier, change.at());

        StoredAccessRequest row =
                new StoredAccessRequest(change.nextNumber("accessRequest"), viewer.username(), reason, change.at());
        LoadedRecord loaded = guard.findInAuthority(viewer, new RecordId(number))
                .filter(found -> canBeAskedFor(viewer, found))
                .orElse(null);
        LogTarget target = loaded == null
                ? LogTarget.authority(viewer.user().authority())
                : loaded.record().target();
        change.log(viewer.username(), Action.ACCESS_REQUESTED, target, new Differences().set("accessRequest", row.id));
        if (loaded != null) {
            deliver(viewer, row, loaded, earlier);
        }
        entities.persist(row);
        entities.createQuery("DELETE FROM StoredAccessRequest r WHERE r.madeAt < :oldest")
                .setParameter("oldest", change.at().minus(KEPT).toEpochMilli())
                .executeUpdate();
    }

    private static boolean canBeAskedFor(Viewer viewer, LoadedRecord loaded) {
        boolean hasAll = loaded.rightOf(viewer.person()) == Right.FULL_WRITE
                && loaded.lastEndFor(viewer.person()).isEmpty();
        return !hasAll && !loaded.facts().binned() && viewer.user().authority() != null;
    }

    /** A new request takes the place of one that still waits, and the responsible is not told twice. */
    private void deliver(
            Viewer viewer, StoredAccessRequest row, LoadedRecord loaded, List<StoredAccessRequest> earlier) {
        row.recordId = loaded.id();
        row.byReader = loaded.rightOf(viewer.person()).atLeast(Right.READ);
        row.waiting = true;
        List<StoredAccessRequest> replaced = earlier.stream()
                .filter(other -> other.waiting && Objects.equals(other.recordId, row.recordId))
                .toList();
        replaced.forEach(other -> other.waiting = false);
        if (replaced.isEmpty()) {
            events.fire(new RecordEvent(
                    RecordEvent.Kind.ACCESS_REQUESTED,
                    loaded.id(),
                    loaded.facts().responsible(),
                    viewer.username(),
                    null));
        }
    }

    private List<StoredAccessRequest> requestsBy(String asker, Instant now) {
        return entities.createQuery(
                        "SELECT r FROM StoredAccessRequest r WHERE r.asker = :asker AND r.madeAt >= :oldest",
                        StoredAccessRequest.class)
                .setParameter("asker", asker)
                .setParameter("oldest", now.minus(KEPT).toEpochMilli())
                .getResultList();
    }

    private static void checkRate(List<StoredAccessRequest> earlier, Instant now) {
        long hourAgo = now.minus(Duration.ofHours(1)).toEpochMilli();
        if (earlier.stream().filter(request -> request.madeAt > hourAgo).count() >= MOST_IN_AN_HOUR) {
            throw new Refusal(Refusal.Kind.THROTTLED, "too_many_access_requests", MOST_IN_AN_HOUR);
        }
    }
}
