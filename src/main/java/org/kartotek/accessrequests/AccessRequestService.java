package org.kartotek.accessrequests;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.sharing.NewShare;
import org.kartotek.sharing.SharePlan;
import org.kartotek.sharing.ShareService;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Shows requests for access to whoever is the record's responsible now, or their deputy, and takes the answer. */
@Stateless
public class AccessRequestService {
    /** What a record's page shows its reader. {@code ownEnd} is when they lose it, if they are going to. */
    public record Overview(@Nullable Instant ownEnd, List<AccessRequestView> waiting) {
        public static final Overview NONE = new Overview(null, List.of());
    }

    private static final String WAITING =
            "SELECT r FROM StoredAccessRequest r WHERE r.waiting = TRUE AND r.madeAt >= :oldest";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private RecordRepository repository;

    @Inject
    private ShareService shares;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private Sql sql;

    @Inject
    private Event<RecordEvent> events;

    /** Oldest first. */
    @Reads
    public List<AccessRequestView> list(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        BitSet own = accessIndex.now().granted(viewer.person(), Reason.RESPONSIBLE);
        own.or(accessIndex.now().granted(viewer.person(), Reason.DEPUTY));
        return views(
                viewer,
                entities
                        .createQuery(WAITING, StoredAccessRequest.class)
                        .setParameter("oldest", oldest())
                        .getResultList()
                        .stream()
                        .filter(request -> own.get(Math.toIntExact(recordOf(request))))
                        .toList());
    }

    @Reads
    public Overview overview(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.READ);
        List<AccessRequestView> waiting = new ArrayList<>();
        if (viewer.person().benefitsFrom(loaded.facts().responsible())) {
            List<Long> ids = new ArrayList<>();
            sql.forEachRow(
                    "SELECT id FROM access_request --DERBY-PROPERTIES index=access_request_record\n WHERE record_id = ? AND waiting = TRUE AND made_at >= ?",
                    List.of(loaded.id(), oldest()),
                    row -> ids.add(row.getLong(1)));
            waiting.addAll(views(
                    viewer,
                    ids.stream()
                            .map(request -> entities.find(StoredAccessRequest.class, request))
                            .toList()));
        }
        return new Overview(loaded.lastEndFor(viewer.person()).orElse(null), waiting);
    }

    @Reads
    public AccessRequestView get(Caller caller, String id) {
        return require(guard.viewer(caller), id);
    }

    /** Says what granting would do, without doing it. */
    @Reads
    public SharePlan plan(Caller caller, String id, NewRequestDecision answer) {
        AccessRequestView request = require(guard.viewer(caller), id);
        return shares.plan(caller, RecordId.of(request.recordId()), share(request, answer));
    }

    /** Granting makes an ordinary share. If a gate is in the way, the refusal names it, and the request goes on waiting. */
    @Writes
    public void decide(Caller caller, String id, NewRequestDecision answer, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        AccessRequestView request = require(viewer, id);
        answer.refuseUnknownFields();
        RequestDecision decision = answer.decision().required();
        RecordId record = RecordId.of(request.recordId());
        if (decision == RequestDecision.GRANT) {
            shares.share(caller, record, share(request, answer), precondition);
        }
        StoredAccessRequest row = entities.find(StoredAccessRequest.class, request.id());
        row.waiting = false;
        LogTarget target = repository
                .find(record)
                .orElseThrow()
                .record()
                .target()
                .about(request.by().party());
        log.change()
                .log(
                        viewer.username(),
                        Action.ACCESS_REQUEST_DECIDED,
                        target,
                        new Differences().set("accessRequest", row.id).set("requestDecision", decision));
        if (row.byReader) {
            RecordEvent.Kind outcome = decision == RequestDecision.GRANT
                    ? RecordEvent.Kind.ACCESS_GRANTED
                    : RecordEvent.Kind.ACCESS_DECLINED;
            events.fire(
                    new RecordEvent(outcome, request.recordId(), request.by().party(), viewer.username(), null));
        }
    }

    private static NewShare share(AccessRequestView request, NewRequestDecision answer) {
        NewShare share = answer.without(NewRequestDecision::decision)
                .as(NewShare.class)
                .with(NewShare::party, request.by().party());
        Channel usual = request.leastChannel() == Channel.SUPPLEMENTARY ? Channel.SUPPLEMENTARY : Channel.SEND;
        return answer.channel().hasValue() ? share : share.with(NewShare::channel, usual);
    }

    private AccessRequestView require(Viewer viewer, String id) {
        StoredAccessRequest request =
                entities.find(StoredAccessRequest.class, Input.id(id).orElse(0));
        boolean waits = request != null && request.waiting && request.madeAt >= oldest();
        return views(viewer, waits ? List.of(request) : List.of()).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("accessRequest"));
    }

    /** Leaves out those that are not the viewer's to decide. */
    private List<AccessRequestView> views(Viewer viewer, List<StoredAccessRequest> requests) {
        if (requests.isEmpty()) {
            return List.of();
        }
        Map<Long, LoadedRecord> records =
                repository
                        .load(requests.stream()
                                .map(AccessRequestService::recordOf)
                                .distinct()
                                .toList())
                        .stream()
                        .filter(loaded ->
                                viewer.person().benefitsFrom(loaded.facts().responsible())
                                        && loaded.rightOf(viewer.person()) == Right.FULL_WRITE)
                        .collect(Collectors.toMap(LoadedRecord::id, loaded -> loaded));
        return requests.stream()
                .filter(request -> !request.asker.equals(viewer.username()))
                .sorted(Comparator.comparingLong(request -> request.id))
                .flatMap(request -> Stream.ofNullable(records.get(recordOf(request)))
                        .map(loaded -> AccessRequestView.of(request, loaded, viewer.organisation())))
                .toList();
    }

    private static long recordOf(StoredAccessRequest request) {
        return Objects.requireNonNull(request.recordId);
    }

    private long oldest() {
        return clock.now().minus(AskingService.KEPT).toEpochMilli();
    }
}
