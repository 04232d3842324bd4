package org.kartotek.records;

import java.util.List;
import org.kartotek.access.Party;

/** A record with all that an import can take in again. */
public record RecordInFull(RecordSummary summary, String text, List<Party> participants) {}
