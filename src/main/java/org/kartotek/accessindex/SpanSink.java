package org.kartotek.accessindex;

/** Takes the spans that a {@link SpanWriter} makes. */
interface SpanSink {

    void put(Enum<?> kind, int number, long id, long began, long ended, int... values);

    /** The name's number. A name that is new gets the next one. */
    int number(Object name);

    /** A span as a row of {@link Spans}. */
    static int[] row(long id, long began, int ended, int... values) {
        int[] row = new int[Spans.VALUES + values.length];
        row[Spans.ID] = Math.toIntExact(id);
        row[Spans.BEGAN] = (int) began;
        row[Spans.ENDED] = ended;
        System.arraycopy(values, 0, row, Spans.VALUES, values.length);
        return row;
    }
}
