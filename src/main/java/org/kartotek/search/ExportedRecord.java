package org.kartotek.search;

import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.records.RecordSummary;

/** A record with all that an import can take in again. */
public record ExportedRecord(RecordSummary summary, String text, List<Party> participants) {}
