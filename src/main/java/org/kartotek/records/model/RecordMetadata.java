package org.kartotek.records.model;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Differences;
import org.kartotek.common.RecordComponents;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;

/**
 * The fields of a record that have no bearing on access. The history, the edit form, the routes and the export take every
 * component from here, under its name. Every String
 * but the title is an optional text, which is also shown on the record's page, searched, imported and exported.
 */
public record RecordMetadata(
        String title,
        RecordType type,
        Status status,
        @Nullable LocalDate date,
        @Nullable LocalDate deadline,
        String keywords,
        List<Correspondent> correspondents) {
    public record Text(String name, String value) {}

    private static final List<RecordComponent> COMPONENTS = Stream.of(RecordMetadata.class.getRecordComponents())
            .filter(component -> component.getType() != List.class)
            .toList();

    public static final List<String> OPTIONAL_TEXTS = COMPONENTS.stream()
            .filter(component -> component.getType() == String.class)
            .map(RecordComponent::getName)
            .filter(name -> !name.equals("title"))
            .toList();

    /** With every optional text empty. */
    public static RecordMetadata of(
            String title, RecordType type, Status status, @Nullable LocalDate date, @Nullable LocalDate deadline) {
        return new RecordMetadata(title, type, status, date, deadline, "", List.of());
    }

    public RecordMetadata with(RecordChange change) {
        FieldErrors errors = new FieldErrors();
        RecordMetadata changed = new RecordMetadata(
                errors.requiredText(change.title(), title),
                errors.orElse(change.type(), type),
                errors.orElse(change.status(), status),
                errors.orElseNullable(change.date(), date),
                errors.orElseNullable(change.deadline(), deadline),
                errors.optionalText(change.keywords(), keywords),
                errors.value(
                        () -> Correspondents.checked(
                                change.correspondents(), correspondents, CorrespondentRole.ON_RECORDS),
                        correspondents));
        errors.finish();
        return changed;
    }

    /** Every field's value by its name, apart from the correspondents. */
    public Map<String, @Nullable Object> values() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (RecordComponent component : COMPONENTS) {
            values.put(component.getName(), RecordComponents.value(component, this));
        }
        return values;
    }

    public List<Text> optionalTexts() {
        Map<String, @Nullable Object> values = values();
        return OPTIONAL_TEXTS.stream()
                .map(name -> new Text(name, String.valueOf(values.get(name))))
                .toList();
    }

    /** Adds the fields that differ, for the change log. */
    public Differences differencesFrom(RecordMetadata before, Differences differences) {
        Map<String, @Nullable Object> old = before.values();
        values().forEach((name, value) -> differences.add(name, old.get(name), value));
        return Correspondents.addDifferences(before.correspondents, correspondents, differences);
    }

    /** Those to whom a letter goes: the recipients, and then those who get a copy. */
    public List<Correspondent> addressees() {
        return correspondents.stream().filter(Correspondent::isAddressee).toList();
    }
}
