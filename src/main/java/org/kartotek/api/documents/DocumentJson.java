package org.kartotek.api.documents;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Keys;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.ScanStatus;
import org.kartotek.records.filetext.TextState;

public record DocumentJson(
        DocumentId id,
        String name,
        long size,
        String sha256,
        String by,
        Instant at,
        @Nullable String checkedOutBy,
        TextState textState,

        @Schema(description = "What has been done with its images, and its pages that have no text")
        @Column(omit = true)
        ScanStatus scans,

        @Column(after = "at") String version) {
    static DocumentJson of(DocumentView document) {
        return new DocumentJson(
                DocumentId.of(document.id()),
                document.name(),
                document.size(),
                document.sha256(),
                Keys.of(document.by()),
                document.at(),
                Keys.orNull(document.checkedOutBy()),
                document.text(),
                document.scans(),
                Integer.toString(document.version()));
    }
}
