package org.kartotek.records.model;

import jakarta.json.bind.annotation.JsonbProperty;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.records.correspondents.NewCorrespondent;

/** The fields to set on a new or a stored record, each with its limit. */
public record RecordChange(
        @MaxLength(Limits.TITLE) Value<String> title,
        Value<RecordType> type,
        Value<Status> status,
        Value<LocalDate> date,
        Value<LocalDate> deadline,
        @MaxLength(Limits.KEYWORDS) Value<String> keywords,
        Value<Level> level,

        @Schema(description = "Not on a new record, for which its creator is responsible")
        Value<Party> responsible,

        @Schema(description = "The key of the unit in which the responsible holds it")
        Value<String> unit,

        Value<List<Party>> restriction,
        @JsonbProperty("case") Value<CaseId> onCase,
        Value<Boolean> inheritCaseRestriction,

        @Schema(description = "The record document as plain text") @MaxLength(Limits.TEXT)
        Value<String> text,

        @Schema(description = "The record document as HTML, in place of text") @MaxLength(Limits.TEXT)
        Value<String> html,

        @Schema(description = "All of them, in place of those that it has")
        Value<List<NewCorrespondent>> correspondents)
        implements Command<RecordChange> {

    /** Whether a field other than the record document is given. That takes full write access. */
    public boolean changesMetadata() {
        return fieldsExcept(text, html).stream().anyMatch(Value::isGiven);
    }
}
