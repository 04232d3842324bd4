package org.kartotek.api.route;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kartotek.common.input.Input;
import org.kartotek.exports.ExportTable;

/** A report's title and columns in a PDF, which has names and words where a spreadsheet has keys. */
public record PdfLayout<T>(String titleKey, List<PdfColumn<T>> columns) {
    /** The heading is the label of the field. The width is relative to those of the other columns. */
    public record PdfColumn<T>(String field, float width, Function<T, String> text) {}

    ExportTable table(Stream<T> items) {
        return new ExportTable(
                columns.stream().map(column -> Input.label(column.field())).toList(),
                items.map(this::row).iterator());
    }

    float[] widths() {
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(i).width();
        }
        return widths;
    }

    private List<Object> row(T item) {
        return columns.stream().<Object>map(column -> column.text().apply(item)).toList();
    }
}
