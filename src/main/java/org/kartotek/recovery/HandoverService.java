package org.kartotek.recovery;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.EntityLoader;

/** Moves a leaver's records and cases to a successor. It lifts no restriction, so a record or case that the successor could not open stays with the leaver. */
@Stateless
public class HandoverService {
    /** A record or case that stays with the leaver, and the reason in words. */
    public record NotMoved(boolean isCase, long id, String number, String reason) {}

    public record Result(long records, long cases, List<NotMoved> left) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    /** An administrator moves all that the leaver holds. A leaver moves, and is told about, only what they can open. */
    @Writes
    public Result handOver(Caller caller, String username, Handover handover) {
        Viewer viewer = guard.viewer(caller);
        User leaver = viewer.organisation().requireSelfOrAdministrator(viewer.user(), username);
        Person successor = requireSuccessor(viewer, leaver, handover);
        boolean isAdministrator = viewer.user().has(Role.ADMINISTRATOR);
        List<NotMoved> left = new ArrayList<>();
        List<Long> caseIds = findIdsHeldBy("StoredCase", leaver).stream()
                .filter(id -> isAdministrator
                        || guard.findVisibleCase(viewer, CaseId.of(id)).isPresent())
                .toList();
        Set<Long> moved = new HashSet<>();
        EntityLoader.batches(findIdsHeldBy("StoredRecord", leaver))
                .forEach(batch -> moved.addAll(moveRecords(viewer, successor, batch, left)));
        // Records that are hidden from the leaver do not count, or a case's outcome would reveal that they exist.
        Predicate<LoadedRecord> visible = loaded -> isAdministrator
                || moved.contains(loaded.id())
                || loaded.rightOf(viewer.person()).atLeast(Right.READ);
        long movedCases = 0;
        for (Long id : caseIds) {
            if (moveCase(viewer, successor, entities.find(StoredCase.class, id), visible, left)) {
                movedCases++;
            }
        }
        if (moved.isEmpty() && movedCases == 0) {
            return new Result(0, 0, left);
        }
        log.change()
                .log(
                        viewer.username(),
                        Action.HANDED_OVER,
                        LogTarget.party(leaver.authority(), leaver.party()),
                        new Differences().set("successor", successor.party()).set("rows", moved.size() + movedCases));
        notices.send(
                successor.username(),
                NoticeWriter.Topic.HANDOVER_TO,
                viewer.username(),
                leaver.party().toString());
        if (!leaver.equals(viewer.user())) {
            notices.send(
                    username,
                    NoticeWriter.Topic.HANDOVER_FROM,
                    viewer.username(),
                    successor.party().toString());
        }
        return new Result(moved.size(), movedCases, left);
    }

    private static Person requireSuccessor(Viewer viewer, User leaver, Handover handover) {
        Organisation organisation = viewer.organisation();
        handover.refuseUnknownFields();
        String successorName = handover.successor().text();
        Party named = organisation.requireParty(
                "successor",
                successorName == null ? null : "user:" + successorName,
                Objects.toString(leaver.authority(), ""));
        if (named.equals(leaver.party())) {
            throw Refusal.invalid("successor", "invalid_value.ownSuccessor");
        }
        if (named.equals(viewer.user().party())) {
            throw Refusal.forbidden("names_self").atField("successor");
        }
        if (organisation.isDeactivated(named)) {
            throw Refusal.conflict("would_lock_out.inactive", organisation.name(named))
                    .atField("successor");
        }
        return organisation.members(named).getFirst();
    }

    /** Returns the ids of those that were moved. */
    private List<Long> moveRecords(Viewer viewer, Person successor, List<Long> ids, List<NotMoved> left) {
        List<Long> moved = new ArrayList<>();
        for (LoadedRecord loaded : repository.load(ids)) {
            boolean mayMove =
                    viewer.user().has(Role.ADMINISTRATOR) || loaded.rightOf(viewer.person()) == Right.FULL_WRITE;
            if (loaded.facts().binned() || !mayMove) {
                continue;
            }
            Holder holder = newHolder(viewer, successor, loaded.facts().unit());
            RecordAccess access = loaded.record().access().heldBy(holder.responsible(), holder.unit());
            RecordFacts after =
                    access.facts(loaded.record().authority(), StoredCase.restrictionOf(loaded.onCase()), List.of());
            List<Gate> gates = RecordRules.gates(successor, after);
            if (gates.isEmpty()) {
                records.changeAccess(viewer.username(), Action.RECORD_EDITED, loaded, access);
                moved.add(loaded.id());
            } else {
                left.add(new NotMoved(
                        false,
                        loaded.id(),
                        Long.toString(loaded.id()),
                        Messages.text("why.gate." + gates.getFirst().key())));
            }
        }
        log.change().flush();
        return moved;
    }

    private boolean moveCase(
            Viewer viewer, Person successor, StoredCase stored, Predicate<LoadedRecord> visible, List<NotMoved> left) {
        boolean admitted = CaseRules.admits(successor, stored.facts());
        boolean opens = admitted
                && (!stored.facts().hasHeldRecord()
                        || repository
                                .onCase(stored.id())
                                .filter(visible)
                                .anyMatch(loaded -> loaded.rightOf(successor).atLeast(Right.READ)));
        if (!opens) {
            left.add(new NotMoved(
                    true,
                    stored.id(),
                    stored.number(),
                    Messages.text(admitted ? "handover.noRecord" : "handover.excluded")));
            return false;
        }
        Holder holder = newHolder(viewer, successor, stored.details().unit());
        cases.revise(viewer.username(), stored, stored.details().heldBy(holder));
        return true;
    }

    /** A record or case keeps its unit if the successor is a member of that unit. */
    private static Holder newHolder(Viewer viewer, Person successor, String unit) {
        return Holder.of(viewer.organisation(), successor.party(), successor.isIn(Party.unit(unit)) ? unit : null);
    }

    private List<Long> findIdsHeldBy(String entity, User leaver) {
        return entities.createQuery(
                        "SELECT e.id FROM " + entity + " e WHERE e.responsible = :user ORDER BY e.id", Long.class)
                .setParameter("user", leaver.party().toString())
                .getResultList();
    }
}
