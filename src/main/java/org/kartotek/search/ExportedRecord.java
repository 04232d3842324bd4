package org.kartotek.search;

import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.records.RecordSummary;

/** A record with all the fields that an import can read back. */
public record ExportedRecord(RecordSummary summary, String text, List<Party> participants) {}
