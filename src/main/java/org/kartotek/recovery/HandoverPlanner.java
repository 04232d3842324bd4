package org.kartotek.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.jobs.JobKind;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.plans.Changes;
import org.kartotek.records.plans.Plan;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.EntityLoader;

/** Decides which of a leaver's records and cases go to the successor. */
final class HandoverPlanner implements Planner<HandoverService.Result> {
    private record People(User leaver, Person successor) {}

    private static final int RECORDS_AT_ONCE = 250;
    private static final int CASES_AT_ONCE = 10;

    private final Caller caller;
    private final String username;
    private final Handover handover;
    private final HandoverService service;
    private final Map<Long, HandoverService.NotMoved> recordsLeft = new TreeMap<>();
    private final Map<Long, HandoverService.NotMoved> casesLeft = new TreeMap<>();

    HandoverPlanner(Caller caller, String username, Handover handover, HandoverService service) {
        this.caller = caller;
        this.username = username;
        this.handover = handover;
        this.service = service;
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public JobKind kind() {
        return JobKind.HANDOVER;
    }

    @Override
    public boolean needsJob(Viewer viewer) {
        Party leaver = people(viewer).leaver().party();
        return service.repository.holdsMoreThan(leaver, PlanRunner.MOST_IN_ONE_WRITE);
    }

    @Override
    public void planAll(Plan plan, PlanSteps steps) {
        recordsLeft.clear();
        casesLeft.clear();
        Party leaver = steps.read(caller, this::people).leaver().party();
        List<Long> records = steps.withoutLock(() -> service.repository.idsHeldBy(leaver));
        List<Long> cases = steps.withoutLock(() -> service.repository.caseIdsHeldBy(leaver));
        plan.expect((long) records.size() + cases.size());
        decide(plan, steps, records, cases);
    }

    @Override
    public void planAgain(Plan plan, PlanSteps steps, Changes changes) {
        decide(plan, steps, EntityLoader.listOf(changes.records()), EntityLoader.listOf(changes.cases()));
    }

    @Override
    public HandoverService.Result result(Plan plan) {
        List<HandoverService.NotMoved> left = new ArrayList<>(recordsLeft.values());
        left.addAll(casesLeft.values());
        return new HandoverService.Result(plan.records().size(), plan.cases().size(), left);
    }

    @Override
    public Optional<HeldCall> widening(Viewer viewer, Plan plan) {
        boolean movesAny = plan.records().size() + plan.cases().size() > 0;
        return movesAny && !username.equals(viewer.username())
                ? Optional.of(new HeldCall(HeldKind.HANDOVER, username, JsonCommands.write(handover)))
                : Optional.empty();
    }

    @Override
    public void afterEffect(Viewer viewer, Plan plan) {
        long moved = (long) plan.records().size() + plan.cases().size();
        if (moved == 0) {
            return;
        }
        People people = people(viewer);
        User leaver = people.leaver();
        Person successor = people.successor();
        String actor = viewer.username();
        Differences summary =
                new Differences().set("successor", successor.party()).set("rows", moved);
        service.log
                .change()
                .log(actor, Action.HANDED_OVER, LogTarget.party(leaver.authority(), leaver.party()), summary);
        service.notices.send(
                successor.username(),
                NoticeWriter.Topic.HANDOVER_TO,
                actor,
                leaver.party().toString());
        if (!leaver.equals(viewer.user())) {
            service.notices.send(
                    username,
                    NoticeWriter.Topic.HANDOVER_FROM,
                    actor,
                    successor.party().toString());
        }
    }

    /** Records come first, since a case moves only if the successor can then read a record on it. */
    private void decide(Plan plan, PlanSteps steps, List<Long> records, List<Long> cases) {
        steps.readEach(caller, records, RECORDS_AT_ONCE, plan.progress(), (viewer, ids) -> {
            People people = people(viewer);
            service.repository.load(ids).forEach(loaded -> decideRecord(viewer, people, loaded, plan));
        });
        steps.readEach(caller, cases, CASES_AT_ONCE, plan.progress(), (viewer, ids) -> {
            People people = people(viewer);
            new TreeMap<>(service.repository.cases(ids))
                    .values()
                    .forEach(stored -> decideCase(viewer, people, stored, plan));
        });
    }

    private void decideRecord(Viewer viewer, People people, LoadedRecord loaded, Plan plan) {
        plan.records().remove(loaded.id());
        recordsLeft.remove(loaded.id());
        RecordAccess before = loaded.record().access();
        if (!before.responsible().equals(people.leaver().party()) || before.binned()) {
            return;
        }
        if (!viewer.user().has(Role.ADMINISTRATOR) && loaded.rightOf(viewer.person()) != Right.FULL_WRITE) {
            return;
        }
        Holder holder = newHolder(viewer, people.successor(), before.unit());
        RecordAccess access = before.heldBy(holder.responsible(), holder.unit());
        RecordFacts after =
                access.facts(loaded.record().authority(), StoredCase.restrictionOf(loaded.onCase()), List.of());
        List<Gate> gates = RecordRules.gates(people.successor(), after);
        if (gates.isEmpty()) {
            plan.change(loaded.record(), access);
        } else {
            String reason = Messages.text("why.gate." + gates.getFirst().key());
            recordsLeft.put(
                    loaded.id(), new HandoverService.NotMoved(false, loaded.id(), Long.toString(loaded.id()), reason));
        }
    }

    private void decideCase(Viewer viewer, People people, StoredCase stored, Plan plan) {
        plan.cases().remove(stored.id());
        casesLeft.remove(stored.id());
        if (!stored.details().responsible().equals(people.leaver().party())) {
            return;
        }
        if (!viewer.user().has(Role.ADMINISTRATOR) && !service.guard.canOpen(viewer.person(), stored)) {
            return;
        }
        Person successor = people.successor();
        boolean admitted = CaseRules.admits(successor, stored.facts());
        if (admitted && (!stored.facts().hasHeldRecord() || willReadRecord(viewer, successor, stored, plan))) {
            plan.change(
                    stored,
                    stored.details()
                            .heldBy(newHolder(
                                    viewer, successor, stored.details().unit())));
        } else {
            String reason = Messages.text(admitted ? "handover.noRecord" : "handover.excluded");
            casesLeft.put(stored.id(), new HandoverService.NotMoved(true, stored.id(), stored.number(), reason));
        }
    }

    /** Records that are hidden from the leaver do not count, or a case's outcome would reveal that they exist. */
    private boolean willReadRecord(Viewer viewer, Person successor, StoredCase stored, Plan plan) {
        // A record is moved only if the successor can then read it.
        boolean getsRecord = service.repository.idsOnCase(stored.id()).stream()
                .flatMap(id -> plan.records().find(id).stream())
                .anyMatch(update -> Objects.equals(update.access().caseId(), stored.id()));
        if (getsRecord) {
            return true;
        }
        boolean isAdministrator = viewer.user().has(Role.ADMINISTRATOR);
        return service.repository
                .onCase(stored.id())
                .filter(loaded ->
                        isAdministrator || loaded.rightOf(viewer.person()).atLeast(Right.READ))
                .anyMatch(loaded -> loaded.rightOf(successor).atLeast(Right.READ));
    }

    private People people(Viewer viewer) {
        User leaver = viewer.organisation().requireSelfOrAdministrator(viewer.user(), username);
        return new People(leaver, requireSuccessor(viewer, leaver, handover));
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

    /** A record or case keeps its unit if the successor is a member of that unit. */
    private static Holder newHolder(Viewer viewer, Person successor, String unit) {
        return Holder.of(viewer.organisation(), successor.party(), successor.isIn(Party.unit(unit)) ? unit : null);
    }
}
