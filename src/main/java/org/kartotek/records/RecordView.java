package org.kartotek.records;

import org.kartotek.records.model.Body;

/** A record with its record document. */
public record RecordView(RecordSummary summary, Body body) {}
