package org.kartotek.organisation.editing;

import org.kartotek.access.Party;

/** Whether records or cases depend on a unit, team or group. Implemented where records are kept. */
public interface PartyReferences {
    boolean isNamedByRecordOrCase(Party party);
}
