package org.kartotek.organisation.editing;

import org.kartotek.access.Party;

/** Something that goes on using a unit, team or group, as a mailbox does. Packages that depend on this one implement it. */
public interface PartyUsers {
    /** Refuses to let the party of that name be retired, if it is needed. */
    void checkDoesNotNeed(Party party, String name);
}
