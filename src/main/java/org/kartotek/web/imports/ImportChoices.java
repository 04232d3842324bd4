package org.kartotek.web.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.mapping.ColumnMapping;
import org.kartotek.imports.mapping.FieldValues;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.mapping.MappingService;
import org.kartotek.imports.mapping.UnknownValue;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.web.page.Form;

/** What the user has chosen and answered for one file. */
public final class ImportChoices {
    private final List<String> fields;
    private final Form form = new Form();
    private final Map<String, @Nullable String> columns = new HashMap<>();
    private final Map<String, @Nullable String> defaults = new HashMap<>();
    private final boolean remembered;

    /** Questions are only ever added, since an open page sends its answers by their place in the list. */
    private final List<ImportQuestion> questions = new CopyOnWriteArrayList<>();

    ImportChoices(ImportFile file, MappingService.@Nullable Remembered earlier) {
        fields = file.fields();
        remembered = earlier != null;
        columns.putAll(ColumnMapping.suggest(file));
        if (earlier != null) {
            columns.putAll(earlier.columns());
            earlier.defaults()
                    .forEach((field, value) -> defaults.put(
                            field,
                            FieldValues.choice(field, value).map(Keyed::key).orElse(value)));
        }
    }

    ImportOptions options(boolean dryRun) {
        Map<String, String> values = new HashMap<>();
        for (ImportQuestion question : questions) {
            question.meaning().ifPresent(value -> values.put(ImportQuestion.key(question.getUnknown()), value));
        }
        return new ImportOptions(
                Input.blankToNull(form.text("authority")),
                given(columns),
                given(defaults),
                values,
                Keyed.find(DateColumn.Order.class, form.text("dateOrder")).orElse(null),
                form.isTicked("createUnits"),
                dryRun,
                form.isTicked("skipProblems"));
    }

    void updateQuestions(List<UnknownValue> found) {
        Map<String, UnknownValue> unasked = new LinkedHashMap<>();
        found.forEach(unknown -> unasked.put(ImportQuestion.key(unknown), unknown));
        questions.forEach(question -> question.update(unasked.remove(ImportQuestion.key(question.getUnknown()))));
        questions.addAll(unasked.values().stream().map(ImportQuestion::new).toList());
    }

    Form form() {
        return form;
    }

    public Map<String, @Nullable String> getColumns() {
        return columns;
    }

    public Map<String, @Nullable String> getDefaults() {
        return defaults;
    }

    public List<ImportQuestion> getQuestions() {
        return questions;
    }

    public boolean isAsking() {
        return questions.stream().anyMatch(ImportQuestion::isShown);
    }

    public boolean isRemembered() {
        return remembered;
    }

    /** Faces stores an empty field as null. */
    private Map<String, String> given(Map<String, @Nullable String> typed) {
        return fields.stream()
                .collect(Collectors.toMap(field -> field, field -> Objects.toString(typed.get(field), "")));
    }
}
