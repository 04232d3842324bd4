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
import org.kartotek.common.input.Edit;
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
import org.kartotek.store.Rows;

/** Moves a leaver's records and cases to a successor. It lifts no restriction, so what would shut the successor out stays. */
@Stateless
public class HandoverService {
    /** A record or case that stays with the leaver, by its number. */
    public record Left(boolean isCase, long id, String number, String reason) {}

    public record Result(long records, long cases, List<Left> left) {}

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

    /** An administrator moves all that the leaver holds. The leaver moves, and hears of, only what they can open. */
    @Writes
    public Result handOver(Caller caller, String username, Handover handover) {
        Viewer viewer = guard.viewer(caller);
        Organisation organisation = viewer.directory();
        User leaver = organisation.selfOrAdministered(viewer.user(), username);
        handover.refuseUnknownFields();
        String successorName = handover.successor().text();
        Party named = organisation.party(
                "successor",
                successorName == null ? null : "user:" + successorName,
                Objects.toString(leaver.authority(), ""));
        if (named.equals(leaver.party())) {
            throw Refusal.invalid("successor", "invalid_value.ownSuccessor");
        }
        if (named.equals(viewer.user().party())) {
            throw Refusal.forbidden("names_self").at("successor");
        }
        if (organisation.isDeactivated(named)) {
            throw Refusal.conflict("would_lock_out.inactive", organisation.name(named))
                    .at("successor");
        }
        Person successor = organisation.members(named).getFirst();
        List<Left> left = new ArrayList<>();
        List<Long> caseIds = held("StoredCase", leaver).stream()
                .filter(id -> viewer.user().has(Role.ADMINISTRATOR)
                        || guard.openable(viewer, CaseId.of(id)).isPresent())
                .toList();
        Set<Long> moved = new HashSet<>();
        Rows.batches(held("StoredRecord", leaver))
                .forEach(batch -> moved.addAll(moveRecords(viewer, successor, batch, left)));
        // Whether the successor can open a case must not tell the leaver of a record that is hidden from them.
        Predicate<LoadedRecord> known = loaded -> viewer.user().has(Role.ADMINISTRATOR)
                || moved.contains(loaded.id())
                || loaded.rightOf(viewer.person()).atLeast(Right.READ);
        long movedCases = 0;
        for (Long id : caseIds) {
            movedCases += moveCase(viewer, successor, entities.find(StoredCase.class, id), known, left) ? 1 : 0;
        }
        if (moved.isEmpty() && movedCases == 0) {
            return new Result(0, 0, left);
        }
        log.change()
                .log(
                        viewer.username(),
                        Action.HANDED_OVER,
                        LogTarget.party(leaver.authority(), leaver.party()),
                        new Differences().set("successor", named).set("rows", moved.size() + movedCases));
        notices.tell(
                successor.username(),
                NoticeWriter.Topic.HANDOVER_TO,
                viewer.username(),
                leaver.party().toString());
        if (!leaver.equals(viewer.user())) {
            notices.tell(username, NoticeWriter.Topic.HANDOVER_FROM, viewer.username(), named.toString());
        }
        return new Result(moved.size(), movedCases, left);
    }

    private List<Long> moveRecords(Viewer viewer, Person successor, List<Long> ids, List<Left> left) {
        List<Long> moved = new ArrayList<>();
        for (LoadedRecord loaded : repository.load(ids)) {
            if (loaded.facts().binned()
                    || (!viewer.user().has(Role.ADMINISTRATOR)
                            && loaded.rightOf(viewer.person()) != Right.FULL_WRITE)) {
                continue;
            }
            Holder holder = holder(viewer, successor, loaded.facts().unit());
            RecordAccess access = loaded.record().access().heldBy(holder.responsible(), holder.unit());
            List<Gate> gates = RecordRules.gates(
                    successor,
                    access.facts(loaded.record().authority(), StoredCase.restrictionOf(loaded.onCase()), List.of()));
            if (gates.isEmpty()) {
                records.changeAccess(viewer.username(), Action.RECORD_EDITED, loaded, access);
                moved.add(loaded.id());
            } else {
                left.add(new Left(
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
            Viewer viewer, Person successor, StoredCase stored, Predicate<LoadedRecord> known, List<Left> left) {
        boolean admitted = CaseRules.admits(successor, stored.facts());
        if (!admitted
                || (stored.facts().hasHeldRecord()
                        && repository
                                .onCase(stored.id())
                                .filter(known)
                                .noneMatch(loaded -> loaded.rightOf(successor).atLeast(Right.READ)))) {
            left.add(new Left(
                    true,
                    stored.id(),
                    stored.number(),
                    Messages.text(admitted ? "handover.noRecord" : "handover.excluded")));
            return false;
        }
        cases.revise(
                viewer.username(),
                stored,
                stored.details()
                        .heldBy(holder(viewer, successor, stored.details().unit())));
        return true;
    }

    /** It stays in its unit if the successor is in it too. */
    private static Holder holder(Viewer viewer, Person successor, String unit) {
        return Holder.of(viewer.directory(), successor.party(), successor.isIn(Party.unit(unit)) ? unit : null);
    }

    private List<Long> held(String entity, User leaver) {
        return entities.createQuery(
                        "SELECT e.id FROM " + entity + " e WHERE e.responsible = :user ORDER BY e.id", Long.class)
                .setParameter("user", leaver.party().toString())
                .getResultList();
    }

    @Deprecated
    @Writes
    public Result handOver(Caller caller, String username, Edit edit) {
        return handOver(caller, username, edit.as(Handover.class));
    }
}
