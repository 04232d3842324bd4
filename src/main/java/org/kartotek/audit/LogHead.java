package org.kartotek.audit;

import java.time.Instant;

/** The end of the change log. Whatever is derived from the database is current if it has reached this point. */
public record LogHead(long sequence, long organisationSequence, Instant at, String hash) {}
