package org.kartotek.imports.file;

import java.io.IOException;
import java.util.List;
import org.kartotek.imports.sheets.MemoryBudget;
import org.kartotek.imports.sheets.Sheet;

/** A file that has been read and can be imported. Closing gives its memory back, and throws away the documents that no import has kept. */
public record ImportFile(ImportKind kind, Sheet sheet, ZippedDocuments documents, MemoryBudget.Reservation memory)
        implements AutoCloseable {
    /** For a table that is in memory already, and has no documents. It need not be closed. */
    public static ImportFile of(ImportKind kind, Sheet sheet) {
        return new ImportFile(kind, sheet, new ZippedDocuments(""), MemoryBudget.IMPORTS.reserve());
    }

    /** Without {@code files} unless there are some. */
    public List<String> fields() {
        return kind.fields().stream()
                .filter(field -> !field.equals("files") || documents.count() > 0)
                .toList();
    }

    /** Whether Kartotek wrote it, which then says more than other files may. */
    public boolean isExport() {
        return kind.isExport(sheet.header());
    }

    @Override
    public void close() throws IOException {
        memory.close();
        documents.close();
    }
}
