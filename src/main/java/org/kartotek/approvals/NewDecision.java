package org.kartotek.approvals;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** A decision on the step whose turn it is. */
public record NewDecision(
        @Schema(required = true) Value<ApprovalDecision> decision,

        @Schema(description = "Needed to return") @MaxLength(Limits.MESSAGE)
        Value<String> comment)
        implements Command<NewDecision> {}
