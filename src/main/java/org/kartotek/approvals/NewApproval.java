package org.kartotek.approvals;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Organisation;

/** An approval to ask for. */
public record NewApproval(
        @Schema(required = true, description = "Who is to approve, in order")
        Value<List<Party>> steps,

        @MaxLength(Limits.MESSAGE) Value<String> message,
        Value<LocalDate> deadline,

        @Schema(description = "Adds each user to the restrictions that block them")
        Value<Boolean> widenRestriction)
        implements Command<NewApproval> {

    static List<Party> checkSteps(Value<List<Party>> steps, Organisation organisation, String authority) {
        List<String> given = steps.texts();
        if (given.isEmpty()) {
            throw Input.missing(steps.name());
        }
        if (given.size() > Limits.APPROVAL_STEPS) {
            throw Refusal.invalid(steps.name(), "too_long.steps", Limits.APPROVAL_STEPS);
        }
        if (steps.hasRepeats()) {
            throw Refusal.invalid(steps.name(), "invalid_value.repeatedStep");
        }
        return given.stream()
                .map(party -> organisation.requireParty(steps.name(), party, authority))
                .toList();
    }
}
