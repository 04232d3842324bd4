package org.kartotek.workspace;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** Changes the caller's {@link Preferences}. Null gives a field its first value again. */
public record PreferencesChange(
        Value<List<RecordColumn>> recordColumns,

        @Schema(description = "As the parameter sort of a list, but not relevance")
        Value<String> recordSort,

        Value<List<CaseColumn>> caseColumns,

        @Schema(description = "As the parameter sort of a list, but not relevance")
        Value<String> caseSort,

        @Schema(description = "Whether single keys work as shortcuts on the pages")
        Value<Boolean> shortcuts)
        implements Command<PreferencesChange> {}
