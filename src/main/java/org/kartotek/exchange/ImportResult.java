package org.kartotek.exchange;

import java.util.List;
import org.kartotek.exchange.sheets.Remark;

/** What an import did. For a dry run, or one that was refused, the counts are what the rows without problems would do. */
public record ImportResult(
        long created,
        long updated,
        long unchanged,
        List<Remark> problems,
        List<Remark> warnings,
        boolean refused,
        boolean stored) {
    /** The same, of an import that was only rehearsed. */
    public ImportResult undone() {
        return new ImportResult(created, updated, unchanged, problems, warnings, refused, false);
    }
}
