package org.kartotek.organisation;

import org.kartotek.access.Party;

/** A party with its display name. The detail tells parties of the same name apart: it is a user's unit, or the kind of party. */
public record NamedParty(Party party, String name, String detail) {}
