package org.kartotek.accessindex;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.util.IntsRefBuilder;
import org.kartotek.records.storage.JobRows;

/** The spans that a long job will begin or end, kept until it is known with which change it takes effect. */
@SuppressWarnings("EnumOrdinal") // The kinds are packed among numbers, and are never saved from here.
final class PreparedSpans implements SpanSink {

    private static final SpanKind[] KINDS = SpanKind.values();

    // The numbers of one span. Its values follow.
    private static final int KIND = 0;
    private static final int LIST = 1;
    private static final int ID = 2;
    private static final int BEGAN = 3;
    private static final int ENDED = 4;
    private static final int VALUE_COUNT = 5;
    private static final int VALUES = 6;

    private final SpanStore store;
    private final IntsRefBuilder packed = new IntsRefBuilder();

    PreparedSpans(SpanStore store) {
        this.store = store;
    }

    @Override
    public void put(Enum<?> kind, int number, long id, long began, long ended, int... values) {
        if (began == JobRows.FUTURE || ended == JobRows.FUTURE) {
            int end = (int) Math.min(ended, Spans.OPEN);
            int[] span = {kind.ordinal(), number, Math.toIntExact(id), (int) began, end, values.length};
            Arrays.stream(span).forEach(packed::append);
            Arrays.stream(values).forEach(packed::append);
        }
    }

    @Override
    public int number(Object name) {
        return store.numberOrNext(name);
    }

    /** Puts the spans of these records and cases, for a job that took effect with that change. */
    void putInto(SpanSink sink, int effect, BitSet records, BitSet cases) {
        int[] all = packed.ints();
        for (int span = 0; span < packed.length(); span += VALUES + all[span + VALUE_COUNT]) {
            SpanKind kind = KINDS[all[span + KIND]];
            if ((kind.listsCases() ? cases : records).get(all[span + ID])) {
                sink.put(
                        kind,
                        all[span + LIST],
                        all[span + ID],
                        all[span + BEGAN] == JobRows.FUTURE ? effect : all[span + BEGAN],
                        all[span + ENDED] == JobRows.FUTURE ? effect : all[span + ENDED],
                        Arrays.copyOfRange(all, span + VALUES, span + VALUES + all[span + VALUE_COUNT]));
            }
        }
    }
}
