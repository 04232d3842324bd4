package org.kartotek.exchange;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to import a file.
 *
 * @param columns a column for each field; an empty one leaves the field out even if a column has its name
 * @param defaults a value for each field's blank cells
 */
public record ImportOptions(
        ImportKind kind,
        @Nullable String authority,
        Map<String, String> columns,
        Map<String, String> defaults,
        boolean createUnits,
        boolean dryRun,
        boolean skipProblems) {}
