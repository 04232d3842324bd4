package org.kartotek.approvals;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;

/**
 * An approval as one reader sees it.
 *
 * @param textVersion the version of the record document that it is about, or 0 if there was none
 * @param endedBy who gave it its present status, unless it is pending
 */
public record ApprovalView(
        long id,
        long recordId,
        ApprovalStatus status,
        NamedParty by,
        Instant at,
        String message,
        @Nullable LocalDate deadline,
        long textVersion,
        List<Step> steps,
        @Nullable NamedParty endedBy,
        @Nullable Instant endedAt,
        boolean mayDecide,
        boolean mayManage,
        String version)
        implements Serializable {

    public record Step(
            long share,
            NamedParty party,
            boolean hasTurn,
            @Nullable ApprovalDecision decision,
            @Nullable NamedParty by,
            boolean asDeputy,
            @Nullable Instant at,
            String comment)
            implements Serializable {}

    static ApprovalView of(LoadedApproval approval, LoadedRecord loaded, Viewer viewer) {
        StoredApproval row = approval.row();
        Organisation organisation = viewer.organisation();
        long turn = approval.turn().map(step -> step.id).orElse(0L);
        List<Step> steps = approval.steps().stream()
                .map(step -> new Step(
                        step.id,
                        organisation.named(step.party()),
                        step.id == turn,
                        step.decision,
                        named(organisation, step.decidedBy),
                        step.isDecidedByDeputy(),
                        moment(step.decidedAt),
                        step.remark))
                .toList();
        return new ApprovalView(
                row.id,
                row.recordId,
                row.status,
                organisation.named(Party.user(row.madeBy)),
                Instant.ofEpochMilli(row.madeAt),
                row.message,
                row.deadline,
                row.textVersion,
                steps,
                named(organisation, row.endedBy),
                moment(row.endedAt),
                approval.standing(viewer.person(), loaded.facts()).mayDecide(),
                row.status == ApprovalStatus.PENDING && approval.isManagedBy(viewer.person(), loaded),
                approval.version());
    }

    public Optional<NamedParty> waitsFor() {
        return steps.stream().filter(Step::hasTurn).map(Step::party).findFirst();
    }

    private static @Nullable NamedParty named(Organisation organisation, @Nullable String username) {
        return username == null ? null : organisation.named(Party.user(username));
    }

    private static @Nullable Instant moment(@Nullable Long millis) {
        return millis == null ? null : Instant.ofEpochMilli(millis);
    }
}
