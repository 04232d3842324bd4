package org.kartotek.review.campaigns;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Channel;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.records.model.RecordId;

/** Starts a campaign. A list that is empty or absent narrows nothing. */
public record NewCampaign(
        @Schema(required = true) @MaxLength(Limits.NAME) Value<String> name,

        @Schema(description = "For a caller who reaches several")
        Value<String> authority,

        @Schema(required = true) Value<LocalDate> deadline,

        @Schema(description = "The keys of the units whose records are reviewed")
        Value<List<String>> units,

        Value<Boolean> restrictedOnly,
        Value<List<Channel>> channels,
        Value<List<RecordId>> records)
        implements Command<NewCampaign> {}
