package org.kartotek.approvals;

import java.util.List;
import java.util.Optional;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.ShareRules;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.storage.LoadedRecord;

/** An approval with its steps, in order. */
record LoadedApproval(StoredApproval row, List<StoredStep> steps) {

    /** Is empty unless the approval is pending. */
    Optional<StoredStep> turn() {
        return steps.stream()
                .filter(step -> row.status == ApprovalStatus.PENDING && step.decision == null)
                .findFirst();
    }

    ApprovalRules.Standing standing(Person reader, RecordFacts record) {
        return ApprovalRules.standing(
                reader,
                record,
                row.status,
                row.madeBy,
                steps.stream()
                        .map(step -> new ApprovalRules.Step(step.party(), step.decidedBy))
                        .toList());
    }

    /** Whoever may withdraw its shares may also cancel it, and remind. */
    boolean isManagedBy(Person reader, LoadedRecord loaded) {
        return ShareRules.mayWithdraw(reader, loaded.rightOf(reader), row.madeBy);
    }

    String version() {
        return Precondition.versionOf(
                row.id,
                row.status,
                steps.stream().filter(step -> step.decision != null).count());
    }
}
