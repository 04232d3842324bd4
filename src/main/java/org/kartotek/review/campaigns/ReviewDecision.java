package org.kartotek.review.campaigns;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Keyed;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** Keeps or revokes shares that are under review. */
public record ReviewDecision(
        @Schema(required = true) Value<List<CampaignItemId>> items,
        @Schema(required = true) Value<Choice> decision,
        @MaxLength(Limits.COMMENT) Value<String> comment,

        @Schema(description = "With keep, when the shares are to end: an ISO 8601 time, or the last day")
        Value<String> until)
        implements Command<ReviewDecision> {
    public enum Choice implements Keyed {
        KEEP,
        REVOKE
    }
}
