package org.kartotek.records.plans;

import java.util.BitSet;

/**
 * The records and cases whose access or version may have changed since they were last looked at. A record counts when its
 * case has changed, and a case when a record has that is or was on it.
 */
public record Changes(BitSet records, BitSet cases) {}
