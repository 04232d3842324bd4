package org.kartotek.imports.sheets;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How {@link SheetReader} is to read a file.
 *
 * @param sheet the name of a workbook's sheet
 * @param fit how much a row looks like the header that is wanted, with 0 for not at all
 * @param memory grows with the rows, and is the caller's to close
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable String sheet,
        boolean noHeader,
        ToIntFunction<List<String>> fit,
        MemoryBudget.Reservation memory) {}
