package org.kartotek.imports;

import java.util.List;
import org.kartotek.audit.Differences;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.UnknownValue;
import org.kartotek.imports.sheets.FileProblem;

/**
 * What an import did. For a dry run, or one that was refused, the counts are what the rows without problems would do.
 *
 * @param problems one for each row that failed
 * @param unreachableCases how many of the cases that it creates, or adds records to, nobody can open
 */
public record ImportResult(
        long created,
        long updated,
        long unchanged,
        List<FileProblem> problems,
        List<Cause> causes,
        List<UnknownValue> unknownValues,
        long unreachableCases,
        List<FileProblem> warnings,
        boolean refused,
        boolean stored) {

    /** A problem, the first line that has it, and how many rows fail because of it. */
    public record Cause(long line, String message, long count) {}

    /** For the change log. */
    Differences summary(ImportKind kind) {
        return new Differences()
                .set("kind", kind)
                .set("created", created)
                .set("updated", updated)
                .set("skipped", problems.size());
    }

    /** A copy for an import that ran and was then rolled back. */
    public ImportResult rolledBack() {
        return new ImportResult(
                created,
                updated,
                unchanged,
                problems,
                causes,
                unknownValues,
                unreachableCases,
                warnings,
                refused,
                false);
    }
}
