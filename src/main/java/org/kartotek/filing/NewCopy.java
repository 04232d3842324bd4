package org.kartotek.filing;

import jakarta.json.bind.annotation.JsonbProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.records.model.CaseId;

/** Where the copy of a record goes. */
public record NewCopy(
        @Schema(description = "Without one, the copy is on no case") @JsonbProperty("case")
        Value<CaseId> onCase) implements Command<NewCopy> {}
