package org.kartotek.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordUpdate;
import org.kartotek.records.plans.Plan;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.EntityLoader;

/** Works out what a plan would do to the facts of records, as {@link DryRun} does for an ordinary write. */
@ApplicationScoped
public class PlanOutcomes {
    private static final int AT_ONCE = 250;

    @Inject
    private PlanSteps steps;

    @Inject
    private RecordRepository repository;

    @Inject
    private ChangeLog log;

    DryRun.Outcome of(Caller caller, Plan plan) {
        Map<Long, DryRun.Transition> byRecord = new TreeMap<>();
        Progress progress = new Progress();
        steps.readEach(caller, changedRecords(caller, plan), AT_ONCE, progress, (viewer, ids) -> {
            List<LoadedRecord> records = repository.load(ids);
            Map<Long, StoredCase> cases = casesOf(records.stream().map(loaded -> accessAfter(plan, loaded)));
            for (LoadedRecord loaded : records) {
                RecordAccess access = accessAfter(plan, loaded);
                List<Grant> grants = new ArrayList<>(loaded.facts().stored());
                Party former = loaded.facts().responsible();
                if (!former.equals(access.responsible())) {
                    grants.add(new Grant(Reason.FORMER_RESPONSIBLE, former, Right.READ, null));
                }
                RecordFacts after = access.facts(loaded.record().authority(), inherited(plan, cases, access), grants);
                byRecord.put(loaded.id(), new DryRun.Transition(Optional.of(loaded.facts()), after));
            }
        });
        addNewRecords(caller, plan, byRecord);
        Map<DryRun.Transition, List<Long>> grouped = new HashMap<>();
        byRecord.forEach((id, transition) ->
                grouped.computeIfAbsent(transition, key -> new ArrayList<>()).add(id));
        return steps.read(
                caller, viewer -> new DryRun.Outcome(viewer, log.head().sequence(), viewer.organisation(), grouped));
    }

    /** Those that the plan changes, and those on a case whose restriction it changes. */
    private List<Long> changedRecords(Caller caller, Plan plan) {
        Set<Long> ids = new TreeSet<>(plan.records().all().keySet());
        steps.readEach(caller, List.copyOf(plan.cases().all().keySet()), AT_ONCE, new Progress(), (viewer, caseIds) -> {
            for (StoredCase stored : repository.cases(caseIds).values()) {
                if (!restrictionAfter(plan, stored).equals(stored.facts().restriction())) {
                    ids.addAll(repository.idsOnCase(stored.id()));
                }
            }
        });
        return List.copyOf(ids);
    }

    /** They are given the numbers that they would get if nobody else made a record first. */
    private void addNewRecords(Caller caller, Plan plan, Map<Long, DryRun.Transition> byRecord) {
        long id = steps.read(caller, viewer -> log.lastNumber("record"));
        List<NewRecord> all = plan.newRecords().all().values().stream()
                .map(ImportedRecord::record)
                .toList();
        for (List<NewRecord> batch : EntityLoader.batches(all).toList()) {
            Map<Long, StoredCase> cases =
                    steps.read(caller, viewer -> casesOf(batch.stream().map(NewRecord::access)));
            for (NewRecord record : batch) {
                List<Grant> grants = record.participants().stream()
                        .map(party -> new Grant(Reason.PARTICIPANT, party, Right.READ, null))
                        .toList();
                RecordFacts facts =
                        record.access().facts(record.authority(), inherited(plan, cases, record.access()), grants);
                byRecord.put(++id, new DryRun.Transition(Optional.empty(), facts));
            }
        }
    }

    private Map<Long, StoredCase> casesOf(Stream<RecordAccess> records) {
        return repository.cases(
                records.flatMap(access -> Stream.ofNullable(access.caseId())).collect(Collectors.toSet()));
    }

    private static RecordAccess accessAfter(Plan plan, LoadedRecord loaded) {
        return plan.records().find(loaded.id()).map(RecordUpdate::access).orElseGet(loaded.record()::access);
    }

    private static Restriction inherited(Plan plan, Map<Long, StoredCase> cases, RecordAccess access) {
        Long caseId = access.caseId();
        return caseId == null ? Restriction.NONE : restrictionAfter(plan, Objects.requireNonNull(cases.get(caseId)));
    }

    private static Restriction restrictionAfter(Plan plan, StoredCase stored) {
        CaseDetails planned =
                plan.cases().find(stored.id()).map(CaseUpdate::details).orElse(null);
        return (planned == null ? stored.details() : planned).restriction();
    }
}
