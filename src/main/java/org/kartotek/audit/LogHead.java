package org.kartotek.audit;

import java.time.Instant;

/**
 * The last entry of the change log. {@code organisationSequence} is the last entry that changed the organisation.
 * Whatever is derived from the database is current if it has reached the head.
 */
public record LogHead(long sequence, long organisationSequence, Instant at, String hash) {}
