package org.kartotek.approvals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.Enclosure;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.sharing.SharePlan;

/**
 * What asking for an approval would do: the share of each step, and what the approvers would be asked about.
 *
 * @param unprintable words that the PDF cannot print right
 */
public record ApprovalPlan(
        List<SharePlan> steps,
        List<Correspondent> addressees,
        boolean hasText,
        List<Enclosure> enclosures,
        List<String> unprintable) {

    /** The steps that need a restriction to be widened. */
    public List<SharePlan> blocked() {
        return steps.stream().filter(SharePlan::blocked).toList();
    }

    public Optional<SharePlan> raisingLevel() {
        return steps.stream().filter(SharePlan::raisesLevel).max(Comparator.comparing(SharePlan::levelAfter));
    }

    /** Changes with what the shares would do. */
    public String version() {
        return Precondition.versionOf(steps.stream().map(SharePlan::version).toList());
    }
}
