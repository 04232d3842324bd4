package org.kartotek.imports.mapping;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.imports.sheets.DateColumn;

/**
 * How to import a file.
 *
 * @param columns a column for each field; an empty one leaves the field out even if a column has its name
 * @param defaults a value for each field's blank cells
 * @param values what to read a cell's text as, by {@code FIELD.CELL}
 */
public record ImportOptions(
        @Nullable String authority,
        Map<String, String> columns,
        Map<String, String> defaults,
        Map<String, String> values,
        DateColumn.@Nullable Order dateOrder,
        boolean createUnits,
        boolean dryRun,
        boolean skipProblems) {
    public ImportOptions withDryRun(boolean wanted) {
        return new ImportOptions(authority, columns, defaults, values, dateOrder, createUnits, wanted, skipProblems);
    }
}
