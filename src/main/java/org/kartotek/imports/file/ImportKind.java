package org.kartotek.imports.file;

import java.util.stream.Stream;
import org.kartotek.records.model.RecordMetadata;
import java.util.List;
import org.kartotek.access.Keyed;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** What a file holds, and the fields that its columns can fill. */
public enum ImportKind implements Keyed {
    UNITS("name", "key name parent", "key name parent authority"),
    USERS(
            "username",
            "username name email units active limited",
            "username name email units roles active limited authority"),
    TEAMS("name", "key name members", "key name authority members"),
    GROUPS("name", "key name members", "key name authority members"),
    CASES(
            "title",
            "number title unit responsible restriction supplementaryManagers date status",
            "id number title status date responsible unit supplementaryManagers restriction recordCount"),
    RECORDS(
            "title",
            "externalId title text case unit responsible level restriction inheritCaseRestriction participants date status type deadline keywords files",
            "id number title type status date deadline keywords level responsible unit restriction case caseNumber inheritCaseRestriction participants sharedWith myRight externalId createdAt text");

    private final String requiredField;
    private final String fields;
    private final String exportColumns;

    ImportKind(String requiredField, String fields, String exportColumns) {
        this.requiredField = requiredField;
        this.fields = fields;
        this.exportColumns = exportColumns;
    }

    public List<String> fields() {
        return withLaterFields(fields);
    }

    /** The columns of the list's export, with spaces between. */
    public String exportColumns() {
        return String.join(" ", withLaterFields(exportColumns));
    }

    /** Whether a file with this header is an export, of this release or an earlier one. */
    boolean isExport(List<String> header) {
        return header.containsAll(List.of(exportColumns.split(" ", -1)));
    }

    /** A record's new text fields go last, so that the older columns keep their places. */
    private List<String> withLaterFields(String names) {
        List<String> later = this == RECORDS ? RecordMetadata.OPTIONAL_TEXTS : List.of();
        return Stream.concat(Stream.of(names.split(" ", -1)), later.stream()).distinct().toList();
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
