package org.kartotek.records;

/** A record with its text. */
public record RecordView(RecordSummary summary, Body body) {}
