package org.kartotek.records.plans;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.BulkResult;
import org.kartotek.records.RecordChangeCheck;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.StoredCase;

/** Changes the level, the restriction, the responsible or the case of many records. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BulkRecordEdits {
    @Inject
    private RecordChangeCheck check;

    @Inject
    private AccessGuard guard;

    @Inject
    private ReadLog reads;

    public Planner<BulkResult> planner(Caller caller, List<RecordId> ids, RecordChange change) {
        BulkPlanner.checkFields(
                change, List.of(change.level(), change.restriction(), change.responsible(), change.onCase()));
        return new BulkPlanner<>(caller, ids, reads, new BulkPlanner.Step<>() {
            @Override
            public void plan(Viewer viewer, RecordId id, Plan plan) {
                RecordChangeCheck.Checked checked = check.edit(viewer, id, change, Precondition.ANYTHING);
                plan.change(checked.loaded().record(), checked.access());
            }

            @Override
            public Object sharedFacts(Viewer viewer) {
                return namedCase(viewer, change).map(StoredCase::entry);
            }

            @Override
            public void completePlan(Viewer viewer, Plan plan) {
                namedCase(viewer, change).ifPresent(named -> {
                    if (!named.facts().hasHeldRecord() && plan.records().size() > 0) {
                        plan.cases().put(named.id(), CaseUpdate.FIRST_RECORD);
                    } else {
                        plan.cases().remove(named.id());
                    }
                });
            }
        });
    }

    /** A value that cannot be read is refused with the first record, once access to that has been checked. */
    private Optional<StoredCase> namedCase(Viewer viewer, RecordChange change) {
        CaseId id = new FieldErrors().orElseNullable(change.onCase(), null);
        return id == null ? Optional.empty() : guard.findVisibleCase(viewer, id);
    }
}
