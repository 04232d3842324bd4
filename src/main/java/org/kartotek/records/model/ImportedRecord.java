package org.kartotek.records.model;

import java.util.List;

/** A new record with the files that are to be attached to it. */
public record ImportedRecord(NewRecord record, List<NewDocument> documents) {}
