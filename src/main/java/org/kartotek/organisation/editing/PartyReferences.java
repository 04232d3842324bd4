package org.kartotek.organisation.editing;

import org.kartotek.access.Party;

/** Tells whether a record or case names a unit, team or group. The packages of records implement it, since they depend on this one. */
public interface PartyReferences {
    boolean isNamedByRecordOrCase(Party party);
}
