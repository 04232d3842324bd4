package org.kartotek.audit;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.WarmUpRequest;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Postgres;

/** Writes down sign-ins, views, downloads, exports and refusals. If an entry cannot be stored, the request fails. */
@ApplicationScoped
public class ReadLog {
    /** Stands for a name that is no user's. What was typed is not kept, since it may be a password. */
    public static final String UNKNOWN = "(unknown)";

    private static final String INSERT =
            "INSERT INTO read_log (made_at, actor, action, authority, record_id, case_id, restricted, details, trail_number) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ";
    private static final String ON_DERBY = INSERT + "?)";
    private static final String ON_POSTGRES = INSERT + TrailNumbers.NEXT_ON_POSTGRES + ")";
    private static final String CHANGE = "change";

    private static final Set<Refusal.Kind> LOGGED_REFUSALS =
            Set.of(Refusal.Kind.NOT_FOUND, Refusal.Kind.FORBIDDEN, Refusal.Kind.CONFLICT);

    private record Entry(String actor, ReadAction action, LogTarget target, boolean restricted, Differences details) {}

    /** What one service call has to log. It is stored only when the call ends, since a read may be run again. */
    private static final class CallNotes {
        private final List<Entry> notes = new ArrayList<>();
        private LogTarget addressed = LogTarget.authority(null);
        private boolean preparesChange;
    }

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private TrailSql sql;

    @Inject
    private TrailNumbers numbers;

    @Inject
    private UserLookup users;

    @Inject
    private Clock clock;

    /** Says which record or case this call is about, so that a refusal is logged against it. */
    public void setTarget(LogTarget target) {
        callNotes().addressed = target;
    }

    public LogTarget target() {
        return callNotes().addressed;
    }

    public void note(String actor, ReadAction action, LogTarget target, boolean restricted, Differences details) {
        callNotes().notes.add(new Entry(actor, action, target, restricted, details));
    }

    /** Notes an action on the record or case that this call is about. */
    public void note(String actor, ReadAction action, Differences details) {
        note(actor, action, callNotes().addressed, false, details);
    }

    /** Makes a refusal of this read count as a refused change. */
    public void countRefusalAsChange() {
        callNotes().preparesChange = true;
    }

    /** Notes that one of many changes was refused, while the call goes on to the next. */
    public void noteSkipped(String actor, Refusal refusal) {
        if (LOGGED_REFUSALS.contains(refusal.kind())) {
            callNotes().notes.add(refused(actor, CHANGE, refusal));
        }
    }

    public void logSignIn(String username, boolean succeeded) {
        store(List.of(new Entry(
                users.exists(username) ? username : UNKNOWN,
                succeeded ? ReadAction.SIGNED_IN : ReadAction.SIGN_IN_FAILED,
                LogTarget.authority(null),
                false,
                new Differences())));
    }

    void begin() {
        transaction.putResource(CallNotes.class, new CallNotes());
    }

    /** Runs a service call, and then stores what it has noted, or its refusal. */
    @Nullable
    Object around(InvocationContext call, String attempted, Callable<@Nullable Object> work) throws Exception {
        begin();
        try {
            Object result = work.call();
            if (!transaction.getRollbackOnly()) {
                EntityLoader.batches(callNotes().notes).forEach(this::store);
            }
            return result;
        } catch (Refusal refusal) {
            // Payara gives null for a method with no parameters.
            Object[] arguments = call.getParameters();
            if (LOGGED_REFUSALS.contains(refusal.kind())
                    && arguments != null
                    && arguments.length > 0
                    && arguments[0] instanceof Caller caller) {
                store(List.of(refused(caller.username(), callNotes().preparesChange ? CHANGE : attempted, refusal)));
            }
            throw refusal;
        }
    }

    private CallNotes callNotes() {
        return (CallNotes) Objects.requireNonNull(
                transaction.getResource(CallNotes.class), "Not inside a method marked @Reads or @Writes");
    }

    private Entry refused(String actor, String attempted, Refusal refusal) {
        Differences details = new Differences().set("attempted", attempted).set("code", refusal.code());
        return new Entry(actor, ReadAction.REFUSED, callNotes().addressed, false, details);
    }

    private void store(List<Entry> entries) {
        if (WarmUpRequest.isCurrent() || entries.isEmpty()) {
            return;
        }
        if (Postgres.isUsed()) {
            insert(entries, 0);
            return;
        }
        long first = numbers.drawOnDerby(entries.size());
        try {
            insert(entries, first);
        } finally {
            numbers.settleOnDerby(first);
        }
    }

    private void insert(List<Entry> entries, long firstOnDerby) {
        TrailSql.Work<Connection, int[]> insertAll = connection -> {
            try (PreparedStatement insert = connection.prepareStatement(Postgres.isUsed() ? ON_POSTGRES : ON_DERBY)) {
                long number = firstOnDerby;
                for (Entry entry : entries) {
                    add(insert, entry, number++);
                }
                return insert.executeBatch();
            }
        };
        sql.withConnection(entries.size() == 1 ? insertAll : TrailSql.inOneCommit(insertAll));
    }

    private void add(PreparedStatement insert, Entry entry, long numberOnDerby) throws SQLException {
        LogTarget target = entry.target();
        insert.setLong(1, clock.now().toEpochMilli());
        insert.setString(2, entry.actor());
        insert.setString(3, entry.action().key());
        insert.setString(4, target.authority() != null ? target.authority() : users.authorityOf(entry.actor()));
        insert.setObject(5, target.recordId(), Types.BIGINT);
        insert.setObject(6, target.caseId(), Types.BIGINT);
        insert.setBoolean(7, entry.restricted());
        insert.setString(8, entry.details().toJson());
        if (!Postgres.isUsed()) {
            insert.setLong(9, numberOnDerby);
        }
        insert.addBatch();
    }
}
