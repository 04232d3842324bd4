package org.kartotek.api;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a list's items go out: as JSON, as these of its fields in a spreadsheet, and for some reports in print. */
record Shape<T>(
        Function<T, Wire> json,
        List<String> columns,
        @Nullable Print<T> print) {
    /** The columns are separated by spaces. */
    static <T> Shape<T> of(Function<T, Wire> json, String columns) {
        return new Shape<>(json, List.of(columns.split(" ", -1)), null);
    }

    Shape<T> printed(Print<T> layout) {
        return new Shape<>(json, columns, layout);
    }
}
