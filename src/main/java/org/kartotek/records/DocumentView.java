package org.kartotek.records;

import java.time.Instant;
import org.kartotek.organisation.NamedParty;

public record DocumentView(long id, String name, long size, String sha256, NamedParty by, Instant at) {}
