package org.kartotek.records.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;

/** The metadata of a record that has no bearing on access. */
public record RecordMetadata(
        String title,
        RecordType type,
        Status status,
        @Nullable LocalDate date,
        @Nullable LocalDate deadline,
        String keywords) {
    public static final List<String> FIELDS = List.of("title", "type", "status", "date", "deadline", "keywords");

    public static RecordMetadata blank(@Nullable LocalDate date) {
        return new RecordMetadata("", RecordType.INTERNAL, Status.OPEN, date, null, "");
    }

    public RecordMetadata with(Edit edit) {
        FieldErrors errors = new FieldErrors();
        RecordMetadata edited = new RecordMetadata(
                errors.value(
                        () -> Input.required("title", edit.has("title") ? edit.text("title") : title, Limits.TITLE),
                        title),
                errors.field(edit, "type", text -> Input.choice("type", text, RecordType.class), type),
                errors.field(edit, "status", text -> Input.choice("status", text, Status.class), status),
                errors.date(edit, "date", date),
                errors.date(edit, "deadline", deadline),
                errors.field(
                        edit,
                        "keywords",
                        text -> Input.optional("keywords", text, Limits.KEYWORDS)
                                .strip(),
                        keywords));
        errors.finish();
        return edited;
    }

    public Differences since(RecordMetadata before, Differences differences) {
        return differences
                .add("title", before.title, title)
                .add("type", before.type, type)
                .add("status", before.status, status)
                .add("date", before.date, date)
                .add("deadline", before.deadline, deadline)
                .add("keywords", before.keywords, keywords);
    }
}
