package org.kartotek.search;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.cases.CaseChange;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;

/** A change together with the cases that it is for. {@link BulkSelection} finds the cases. */
public record BulkCaseChange(
        Value<List<CaseId>> ids,

        @Schema(description = "Instead of ids, the query string of a list of cases")
        Value<String> query,

        Value<List<Party>> restriction,
        Value<Status> status)
        implements Command<BulkCaseChange> {

    public CaseChange change() {
        return without(BulkCaseChange::ids).without(BulkCaseChange::query).as(CaseChange.class);
    }
}
