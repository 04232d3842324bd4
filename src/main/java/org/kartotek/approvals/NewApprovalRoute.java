package org.kartotek.approvals;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Steps to keep under a name. */
public record NewApprovalRoute(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,
        @Schema(required = true) Value<List<Party>> steps)
        implements Command<NewApprovalRoute> {}
