package org.kartotek.secondperson;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;

/** The writes of {@link PendingChangeService}. */
@ApplicationScoped
public class PendingChangeWriter {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private PendingChangeRepository pending;

    @Inject
    private SecondPersonGuard guard;

    @Inject
    private HeldCallRunner runner;

    @Inject
    private EffectFinder effects;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    @Writes
    @Transactional
    long hold(Caller maker, HeldCall call, Effect effect) {
        Organisation organisation = organisations.current();
        organisation.requireActor(maker).require(Role.ADMINISTRATOR);
        List<User> confirmers = Confirmers.of(organisation, maker.username(), call.kind(), effect);
        if (confirmers.isEmpty()) {
            throw Refusal.conflict("no_confirmer");
        }
        pending.lapsed().forEach(old -> end(Change.INSTALLATION, old, PendingStatus.REJECTED));
        Change change = log.change();
        StoredPendingChange stored = new StoredPendingChange(
                change.nextNumber("pendingChange"), call, effect, maker.username(), change.at());
        entities.persist(stored);
        log(maker.username(), Action.CHANGE_HELD, stored);
        confirmers.forEach(user -> notices.send(
                user.username(), NoticeWriter.Topic.CHANGE_WAITS, maker.username(), Long.toString(stored.id)));
        return stored.id;
    }

    /** Makes a change that is one write. It is refused unless it logs what the confirmer was shown. */
    @Writes
    @Transactional
    void makeAndConfirm(Caller confirmer, String id, Effect shown) {
        StoredPendingChange stored = requireWaiting(confirmer, id);
        runner.run(new Caller(stored.madeBy), stored.call());
        if (!effects.ofThisWrite().hash().equals(shown.hash())) {
            throw Refusal.conflict("effect_changed");
        }
        // The call may have detached the row.
        end(confirmer.username(), pending.find(id).orElseThrow(), PendingStatus.CONFIRMED);
        guard.markAsConfirmed();
    }

    /** For a change to many, inside the write with which it takes effect, and for an import of records. */
    @Writes
    @Transactional
    void confirm(Caller confirmer, String id) {
        StoredPendingChange stored = requireWaiting(confirmer, id);
        end(
                confirmer.username(),
                stored,
                stored.kind == HeldKind.RECORD_IMPORT ? PendingStatus.ALLOWED : PendingStatus.CONFIRMED);
        guard.markAsConfirmed();
    }

    @Writes
    @Transactional
    void reject(Caller caller, String id) {
        end(caller.username(), requireWaiting(caller, id), PendingStatus.REJECTED);
    }

    /** Call this inside a read or a write. */
    StoredPendingChange requireVisible(Caller caller, String id) {
        Organisation organisation = organisations.current();
        User user = requireRole(caller);
        return pending.find(id)
                .filter(stored -> Confirmers.sees(organisation, user, stored.kind, stored.authority))
                .orElseThrow(() -> Refusal.notFound("pendingChange"));
    }

    StoredPendingChange requireWaiting(Caller caller, String id) {
        StoredPendingChange stored = requireVisible(caller, id);
        if (!pending.waits(stored)) {
            throw Refusal.conflict("not_waiting");
        }
        return stored;
    }

    User requireRole(Caller caller) {
        User user = organisations.current().requireActor(caller);
        if (!Confirmers.hasRole(user)) {
            throw Refusal.forbidden("role_required.either");
        }
        return user;
    }

    private void end(String actor, StoredPendingChange stored, PendingStatus outcome) {
        stored.end(outcome);
        log(actor, outcome == PendingStatus.REJECTED ? Action.CHANGE_REJECTED : Action.CHANGE_CONFIRMED, stored);
        notices.withdraw(NoticeWriter.Topic.CHANGE_WAITS, stored.madeBy, Instant.ofEpochMilli(stored.madeAt));
        NoticeWriter.Topic topic = switch (outcome) {
            case REJECTED -> NoticeWriter.Topic.CHANGE_REJECTED;
            case ALLOWED -> NoticeWriter.Topic.IMPORT_ALLOWED;
            default -> NoticeWriter.Topic.CHANGE_CONFIRMED;
        };
        if (!actor.equals(stored.madeBy)) {
            notices.send(stored.madeBy, topic, actor, Long.toString(stored.id));
        }
    }

    private void log(String actor, Action action, StoredPendingChange stored) {
        log.change()
                .log(
                        actor,
                        action,
                        LogTarget.party(stored.authority, Party.user(stored.madeBy)),
                        new Differences()
                                .set("pendingChange", stored.id)
                                .set("heldKind", stored.kind)
                                .set("heldTarget", stored.kind == HeldKind.RECORD_IMPORT ? null : stored.target));
    }
}
