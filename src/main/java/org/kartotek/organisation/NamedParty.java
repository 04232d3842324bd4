package org.kartotek.organisation;

import org.kartotek.access.Party;

/** A party as people know it. The detail tells namesakes apart: a user's unit, or the kind of party. */
public record NamedParty(Party party, String name, String detail) {}
