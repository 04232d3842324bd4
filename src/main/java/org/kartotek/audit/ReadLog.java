package org.kartotek.audit;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.PreparedStatement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.store.Clock;

/** Writes down sign-ins, views, downloads, exports and refusals. If an entry cannot be stored, the request fails. */
@ApplicationScoped
public class ReadLog {
    /** Stands for a name that is no user's. What was typed is not kept, since it may be a password. */
    private static final String UNKNOWN = "(unknown)";

    private static final Set<Refusal.Kind> ATTEMPTS =
            Set.of(Refusal.Kind.NOT_FOUND, Refusal.Kind.FORBIDDEN, Refusal.Kind.CONFLICT);

    /** What one service call has to log. It is kept back until the end, since a read may be run again. */
    private static final class Visit {
        private final List<Runnable> notes = new ArrayList<>();
        private Target addressed = Target.authority(null);
    }

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private TrailSql sql;

    @Inject
    private TrailNumbers numbers;

    @Inject
    private Actors actors;

    @Inject
    private Clock clock;

    public void addressing(Target target) {
        visit().addressed = target;
    }

    public void note(String actor, ReadAction action, Target target, boolean restricted, Differences details) {
        visit().notes.add(() -> store(actor, action, target, restricted, details));
    }

    /** Notes something about whatever this call has addressed. */
    public void note(String actor, ReadAction action, Differences details) {
        note(actor, action, visit().addressed, false, details);
    }

    public void signIn(String username, boolean succeeded) {
        store(
                actors.exists(username) ? username : UNKNOWN,
                succeeded ? ReadAction.SIGNED_IN : ReadAction.SIGN_IN_FAILED,
                Target.authority(null),
                false,
                new Differences());
    }

    void begin() {
        transaction.putResource(Visit.class, new Visit());
    }

    @Nullable
    Object around(InvocationContext call, String attempted, Callable<@Nullable Object> work) throws Exception {
        begin();
        try {
            Object result = work.call();
            if (!transaction.getRollbackOnly()) {
                visit().notes.forEach(Runnable::run);
            }
            return result;
        } catch (Refusal refusal) {
            if (ATTEMPTS.contains(refusal.kind())
                    && call.getParameters().length > 0
                    && call.getParameters()[0] instanceof Caller caller) {
                store(
                        caller.username(),
                        ReadAction.REFUSED,
                        visit().addressed,
                        false,
                        new Differences().set("attempted", attempted).set("code", refusal.code()));
            }
            throw refusal;
        }
    }

    private Visit visit() {
        return (Visit) Objects.requireNonNull(
                transaction.getResource(Visit.class), "Not inside a method marked @Reads or @Writes");
    }

    private void store(String actor, ReadAction action, Target target, boolean restricted, Differences details) {
        long number = numbers.next();
        sql.connected(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "INSERT INTO read_log (trail_number, made_at, actor, action, authority, record_id, case_id, restricted, details) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
                insert.setLong(1, number);
                insert.setLong(2, clock.now().toEpochMilli());
                insert.setString(3, actor);
                insert.setString(4, action.key());
                insert.setString(5, target.authority() != null ? target.authority() : actors.authorityOf(actor));
                insert.setObject(6, target.recordId(), Types.BIGINT);
                insert.setObject(7, target.caseId(), Types.BIGINT);
                insert.setBoolean(8, restricted);
                insert.setString(9, details.toJson());
                return insert.executeUpdate();
            }
        });
    }
}
