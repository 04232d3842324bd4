package org.kartotek.records;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;

/** The metadata of a record that has no bearing on access. */
public record Metadata(
        String title,
        RecordType type,
        Status status,
        @Nullable LocalDate date,
        @Nullable LocalDate deadline,
        String keywords) {
    static final List<String> FIELDS = List.of("title", "type", "status", "date", "deadline", "keywords");

    public static Metadata blank(@Nullable LocalDate date) {
        return new Metadata("", RecordType.INTERNAL, Status.OPEN, date, null, "");
    }

    public Metadata with(Edit edit) {
        return new Metadata(
                Input.required("title", edit.has("title") ? edit.text("title") : title, Limits.TITLE),
                edit.has("type") ? Input.choice("type", edit.text("type"), RecordType.class) : type,
                edit.has("status") ? Input.choice("status", edit.text("status"), Status.class) : status,
                edit.has("date") ? Input.date("date", edit.text("date")) : date,
                edit.has("deadline") ? Input.date("deadline", edit.text("deadline")) : deadline,
                edit.has("keywords")
                        ? Input.optional("keywords", edit.text("keywords"), Limits.KEYWORDS)
                                .strip()
                        : keywords);
    }

    Differences since(Metadata before, Differences differences) {
        return differences
                .add("title", before.title, title)
                .add("type", before.type, type)
                .add("status", before.status, status)
                .add("date", before.date, date)
                .add("deadline", before.deadline, deadline)
                .add("keywords", before.keywords, keywords);
    }
}
