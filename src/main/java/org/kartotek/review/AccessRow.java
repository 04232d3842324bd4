package org.kartotek.review;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.TrailReader;
import org.kartotek.organisation.NamedParty;

/**
 * What one party has on one record.
 *
 * @param since when their present spell of access began
 * @param use for reviewers, how often they have opened it
 */
public record AccessRow(
        NamedParty who,
        RecordLabel record,
        Explanation why,
        @Nullable Instant since,
        TrailReader.@Nullable Use use) {}
