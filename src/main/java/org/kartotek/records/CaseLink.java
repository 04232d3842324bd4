package org.kartotek.records;

import java.util.List;
import org.kartotek.organisation.NamedParty;

/** What a record's page shows of the case that the record is on. */
public record CaseLink(long id, String number, String title, List<NamedParty> restriction) {}
