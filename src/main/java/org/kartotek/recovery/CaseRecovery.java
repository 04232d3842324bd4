package org.kartotek.recovery;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.input.JsonCommands;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.BulkResult;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.plans.BulkPlanner;
import org.kartotek.records.plans.Plan;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;

/** Decides the recovery of cases that nobody can open, one or many. */
@ApplicationScoped
public class CaseRecovery {
    record Checked(StoredCase stored, CaseUpdate update) {}

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordRepository repository;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ReadLog reads;

    Planner<BulkResult> planner(Caller caller, List<CaseId> ids, Recovery recovery) {
        return new BulkPlanner<>(caller, ids, reads, new BulkPlanner.Step<>() {
            @Override
            public void check(Viewer viewer) {
                viewer.user().require(Role.ADMINISTRATOR);
            }

            @Override
            public void plan(Viewer viewer, CaseId id, Plan plan) {
                Checked checked = CaseRecovery.this.check(viewer, id, recovery, Precondition.ANYTHING);
                plan.cases().put(checked.stored().id(), checked.update());
            }

            @Override
            public Optional<HeldCall> widening(Plan plan) {
                Set<Long> cases = plan.cases().all().keySet();
                String listed = cases.stream().map(String::valueOf).collect(Collectors.joining(" "));
                return cases.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new HeldCall(
                                        HeldKind.CASES_RECOVERY,
                                        Integer.toString(cases.size()),
                                        JsonCommands.write(recovery))
                                .with("cases", listed));
            }

            @Override
            public void afterEffect(Viewer viewer, Plan plan) {
                notifyResponsible(viewer, plan.cases().all());
            }
        });
    }

    Checked check(Viewer viewer, CaseId caseId, Recovery recovery, Precondition precondition) {
        StoredCase stored = guard.requireCaseByRole(viewer, caseId, Role.ADMINISTRATOR);
        viewer.user().require(Role.ADMINISTRATOR);
        precondition.check(stored.version());
        CaseFacts before = stored.facts();
        Organisation organisation = viewer.organisation();
        RecoveryService.CheckedRecovery checked =
                RecoveryService.CheckedRecovery.of(organisation, before.authority(), recovery);
        List<LoadedRecord> notBinned = repository
                .onCase(stored.id())
                .filter(loaded -> !loaded.facts().binned())
                .toList();
        if (anyoneOpens(organisation.members(Party.authority(before.authority())), before, notBinned)) {
            throw Refusal.conflict("not_locked_out.case");
        }

        Person person = checked.person();
        Restriction widened = before.restriction().admitting(person);
        CaseFacts after =
                new CaseFacts(before.authority(), person.party(), before.managers(), widened, !notBinned.isEmpty());
        if (!anyoneOpens(List.of(person), after, notBinned)) {
            String key = person.active() ? "would_lock_out.noRecord" : "would_lock_out.inactive";
            throw Refusal.conflict(key, organisation.name(person.party())).atField("responsible");
        }

        CaseDetails details = stored.details().heldBy(checked.holder()).restrictedTo(widened);
        CaseUpdate.Contents contents = notBinned.isEmpty() ? CaseUpdate.Contents.EMPTIED : CaseUpdate.Contents.SAME;
        return new Checked(stored, new CaseUpdate(stored.revision(), details, contents, checked.reason()));
    }

    /** The facts may not be stored yet, so the case's restriction is applied to its records here. */
    private static boolean anyoneOpens(List<Person> people, CaseFacts facts, List<LoadedRecord> onCase) {
        List<RecordFacts> records = onCase.stream()
                .map(loaded -> loaded.record().access().inherits()
                        ? loaded.facts().inheriting(facts.restriction())
                        : loaded.facts())
                .distinct()
                .toList();
        for (Person person : people) {
            BooleanSupplier readsRecord = () -> records.stream()
                    .anyMatch(record -> RecordRules.decide(person, record).canRead());
            if (CaseRules.opens(person, facts, readsRecord)) {
                return true;
            }
        }
        return false;
    }

    void notifyResponsible(Viewer viewer, Map<Long, CaseUpdate> recovered) {
        if (recovered.isEmpty()) {
            return;
        }
        CaseUpdate any = recovered.values().iterator().next();
        String responsible = Objects.requireNonNull(any.details()).responsible().key();
        if (recovered.size() == 1) {
            String number = repository
                    .cases(recovered.keySet())
                    .values()
                    .iterator()
                    .next()
                    .number();
            notices.send(responsible, NoticeWriter.Topic.CASE_RECOVERED, viewer.username(), number);
        } else {
            String count = Integer.toString(recovered.size());
            notices.send(responsible, NoticeWriter.Topic.CASES_RECOVERED, viewer.username(), count);
        }
    }
}
