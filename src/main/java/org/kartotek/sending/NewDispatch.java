package org.kartotek.sending;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;
import org.kartotek.documents.DocumentId;

/** How to send a record to its recipients. */
public record NewDispatch(
        @Schema(required = true) Value<Via> via,

        @Schema(description = "The attachments that go with it. Without this field, all do")
        Value<List<DocumentId>> documents,

        @Schema(description = "Needed if a restriction applies to the record")
        Value<Boolean> confirmRestricted,

        @Schema(description = "Needed if the PDF cannot print some words right")
        Value<Boolean> confirmUnprintable)
        implements Command<NewDispatch> {}
