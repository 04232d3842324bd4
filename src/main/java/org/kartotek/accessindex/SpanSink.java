package org.kartotek.accessindex;

/** Takes the spans that a {@link SpanWriter} makes. */
interface SpanSink {

    void put(Enum<?> kind, int number, long id, long began, long ended, int... values);

    /** The name's number. A name that is new gets the next one. */
    int number(Object name);
}
