package org.kartotek.search;

import jakarta.json.bind.annotation.JsonbProperty;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;

/** A change together with the records that it is for. {@link BulkSelection} finds the records. */
public record BulkRecordChange(
        Value<List<RecordId>> ids,

        @Schema(description = "Instead of ids, the query string of a list of records")
        Value<String> query,

        Value<Level> level,
        Value<List<Party>> restriction,
        Value<Party> responsible,
        @JsonbProperty("case") Value<CaseId> onCase)
        implements Command<BulkRecordChange> {

    public RecordChange change() {
        return without(BulkRecordChange::ids).without(BulkRecordChange::query).as(RecordChange.class);
    }
}
