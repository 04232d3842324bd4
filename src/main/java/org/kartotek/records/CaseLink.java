package org.kartotek.records;

import java.util.List;
import org.kartotek.organisation.NamedParty;

/** A case, as a record that is on it shows it. */
public record CaseLink(long id, String number, String title, List<NamedParty> restriction) {}
