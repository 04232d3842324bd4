package org.kartotek.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;

/** Counts the matching records by each value of a few fields. */
final class FacetTally extends OnePass {
    private static final List<String> FIELDS = List.of(Fields.LEVEL, Fields.STATUS, Fields.UNIT);

    private static final class Column {
        private final String field;
        private final SortedDocValues values;
        private final long[] counts;

        Column(String field, SortedDocValues values) {
            this.field = field;
            this.values = values;
            this.counts = new long[values.getValueCount()];
        }
    }

    private final Map<String, Map<String, Long>> totals = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();

    static void add(Document document, String field, String value) {
        document.add(new SortedDocValuesField(name(field), new BytesRef(value)));
    }

    List<SearchService.Facet> facets(BinaryOperator<String> label) {
        return FIELDS.stream()
                .flatMap(field -> totals.getOrDefault(field, Map.of()).entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .map(count -> new SearchService.Facet(
                                field, count.getKey(), label.apply(field, count.getKey()), count.getValue())))
                .toList();
    }

    @Override
    protected void doSetNextReader(LeafReaderContext segment) throws IOException {
        columns.clear();
        for (String field : FIELDS) {
            SortedDocValues values = DocValues.getSorted(segment.reader(), name(field));
            columns.add(new Column(field, values));
        }
    }

    @Override
    public void collect(int document) throws IOException {
        for (Column column : columns) {
            if (column.values.advanceExact(document)) {
                column.counts[column.values.ordValue()]++;
            }
        }
    }

    @Override
    public void finish() throws IOException {
        for (Column column : columns) {
            for (int value = 0; value < column.counts.length; value++) {
                if (column.counts[value] > 0) {
                    totals.computeIfAbsent(column.field, key -> new HashMap<>())
                            .merge(column.values.lookupOrd(value).utf8ToString(), column.counts[value], Long::sum);
                }
            }
        }
    }

    private static String name(String field) {
        return "facet_" + field;
    }
}
