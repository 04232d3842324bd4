package org.kartotek.imports.sheets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a file as if a header with "title" were wanted. */
public final class Reading {
    private Reading() {}

    static Sheet read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Sheet read(byte[] bytes) throws IOException {
        return read(bytes, null, null);
    }

    static Sheet read(byte[] bytes, String encoding, String sheet) throws IOException {
        try (MemoryBudget.Reservation memory = MemoryBudget.IMPORTS.reserve()) {
            return read(bytes, new ReadOptions(encoding, sheet, false, Reading::fit, memory));
        }
    }

    static Sheet readWithoutHeader(byte[] bytes) throws IOException {
        try (MemoryBudget.Reservation memory = MemoryBudget.IMPORTS.reserve()) {
            return read(bytes, new ReadOptions(null, null, true, Reading::fit, memory));
        }
    }

    static Sheet readInto(MemoryBudget.Reservation memory, byte[] bytes) throws IOException {
        return read(bytes, new ReadOptions(null, null, false, Reading::fit, memory));
    }

    private static Sheet read(byte[] bytes, ReadOptions options) throws IOException {
        Path file = Files.write(Files.createTempFile("sheet", ""), bytes);
        try {
            return SheetReader.read(file, options);
        } finally {
            Files.delete(file);
        }
    }

    private static int fit(List<String> cells) {
        return cells.contains("title") ? cells.contains("id") ? 2 : 1 : 0;
    }

    static List<List<String>> cells(Sheet sheet) {
        return sheet.lines().stream().map(Sheet.Line::cells).toList();
    }
}
