package org.kartotek.imports.file;

import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.records.model.RecordMetadata;

/** What a file holds, and the fields that its columns can fill. */
public enum ImportKind implements Keyed {
    // Each has its required field, all its fields, and the columns by which its export is known.
    UNITS("name", "key name parent", "key name parent authority"),
    USERS(
            "username",
            "username name email units active limited",
            "username name email units roles active limited authority"),
    TEAMS("name", "key name members", "key name authority members"),
    GROUPS("name", "key name members", "key name authority members"),
    CASES(
            "title",
            "number title unit responsible restriction supplementaryManagers date status deadline party",
            "id number title status date responsible unit supplementaryManagers restriction recordCount"),
    RECORDS(
            "title",
            "externalId title text case unit responsible level restriction inheritCaseRestriction participants date status type deadline keywords files sender recipient copyTo",
            "id number title type status date deadline keywords level responsible unit restriction case caseNumber inheritCaseRestriction participants sharedWith myRight externalId createdAt text");

    private final String requiredField;
    private final String fields;
    /** The columns of the first release's export. A new column is not added here, so that older files are still known. */
    private final String firstExportColumns;

    ImportKind(String requiredField, String fields, String firstExportColumns) {
        this.requiredField = requiredField;
        this.fields = fields;
        this.firstExportColumns = firstExportColumns;
    }

    public List<String> fields() {
        List<String> texts = this == RECORDS ? RecordMetadata.OPTIONAL_TEXTS : List.of();
        return Stream.concat(Stream.of(fields.split(" ", -1)), texts.stream())
                .distinct()
                .toList();
    }

    /** Whether a file with this header is an export, of this release or an earlier one. */
    boolean isExport(List<String> header) {
        return header.containsAll(List.of(firstExportColumns.split(" ", -1)));
    }

    /** Such an import can alter who has access to the records that are there. */
    public boolean changesOrganisation() {
        return this != CASES && this != RECORDS;
    }

    public void checkHas(String field) {
        if (!fields().contains(field)) {
            throw Refusal.invalid("file", "unknown_field", Input.quoted(field), String.join(", ", fields()));
        }
    }

    public String requiredField() {
        return requiredField;
    }
}
