package org.kartotek.versions;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.Body;

/**
 * One version of a record document, counted from 1.
 *
 * @param body null if it was replaced before texts were kept, when the change log held only its hash
 */
public record TextVersion(
        int number, NamedParty by, Instant at, @Nullable Body body) {}
