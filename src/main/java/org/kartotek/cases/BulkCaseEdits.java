package org.kartotek.cases;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.BulkResult;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.plans.BulkPlanner;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.StoredCase;

/** Closes, reopens or restricts many cases. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BulkCaseEdits {
    @Inject
    private AccessGuard guard;

    @Inject
    private ReadLog reads;

    public Planner<BulkResult> planner(Caller caller, List<CaseId> ids, CaseChange change) {
        BulkPlanner.checkFields(change, List.of(change.restriction(), change.status()));
        return new BulkPlanner<>(caller, ids, reads, (viewer, id, plan) -> {
            StoredCase stored = guard.requireCase(viewer, id);
            plan.change(stored, CaseService.checkChange(viewer, stored, change, Precondition.ANYTHING));
        });
    }
}
