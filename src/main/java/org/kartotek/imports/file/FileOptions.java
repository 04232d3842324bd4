package org.kartotek.imports.file;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.imports.sheets.MemoryBudget;
import org.kartotek.imports.sheets.ReadOptions;

/**
 * How to read a file.
 *
 * @param journal the name of the table in a ZIP
 * @param columns the columns that the caller has named for fields, which help to find the header
 */
public record FileOptions(
        ImportKind kind,
        @Nullable String encoding,
        @Nullable String sheet,
        @Nullable String journal,
        boolean noHeader,
        Map<String, String> columns) {
    /** A row can be the header only if it has the required field's heading. Its score is the number of known headings in it. */
    ReadOptions forReader(MemoryBudget.Reservation memory) {
        Set<String> known = kind.fields().stream().flatMap(this::headings).collect(Collectors.toSet());
        Set<String> required = headings(kind.requiredField()).collect(Collectors.toSet());
        return new ReadOptions(
                encoding,
                sheet,
                noHeader,
                cells -> {
                    Set<String> found = cells.stream()
                            .map(Vocabulary::plain)
                            .filter(known::contains)
                            .collect(Collectors.toSet());
                    return Collections.disjoint(found, required) ? 0 : found.size();
                },
                memory);
    }

    private Stream<String> headings(String field) {
        String named = Vocabulary.plain(columns.getOrDefault(field, ""));
        return named.isEmpty() ? Vocabulary.headings(field).stream() : Stream.of(named);
    }
}
