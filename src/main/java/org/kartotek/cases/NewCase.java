package org.kartotek.cases;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.RecordId;

/** A case to create. The caller becomes its responsible. */
public record NewCase(
        @Schema(required = true) @MaxLength(Limits.TITLE) Value<String> title,
        @Schema(description = "A record to put on the case") Value<RecordId> record,
        Value<LocalDate> date,
        Value<String> unit,
        Value<List<Party>> supplementaryManagers,
        Value<List<Party>> restriction,

        @Schema(description = "Also creates a record with this title on the case") @MaxLength(Limits.TITLE)
        Value<String> recordTitle,

        @Schema(description = "The record document of that record") @MaxLength(Limits.TEXT)
        Value<String> recordText,

        Value<LocalDate> deadline,
        Value<List<NewCorrespondent>> correspondents)
        implements Command<NewCase> {}
