package org.kartotek.recovery;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.records.model.CaseId;

/** A {@link Recovery} together with the cases that it is for. */
public record BulkRecovery(
        Value<List<CaseId>> ids,

        @Schema(description = "Every case that nobody can open")
        Value<Boolean> all,

        @Schema(description = "With all, for a caller who reaches several")
        Value<String> authority,

        @Schema(description = "With all, only the cases of this responsible")
        Value<Party> heldBy,

        @Schema(required = true) Value<Party> responsible,
        @Schema(required = true) @MaxLength(Limits.MESSAGE) Value<String> reason)
        implements Command<BulkRecovery> {

    public Recovery recovery() {
        return without(BulkRecovery::ids)
                .without(BulkRecovery::all)
                .without(BulkRecovery::authority)
                .without(BulkRecovery::heldBy)
                .as(Recovery.class);
    }
}
