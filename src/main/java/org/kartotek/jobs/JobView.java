package org.kartotek.jobs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.organisation.NamedParty;

/**
 * A job as one user sees it.
 *
 * @param startedBy null if the installation started it by itself
 * @param problem why it failed, if the viewer may know
 */
public record JobView(
        long id,
        JobKind kind,
        JobStatus status,
        int percent,
        boolean cancelRequested,
        boolean cancellable,
        @Nullable String problem,
        @Nullable NamedParty startedBy,
        Instant startedAt,
        @Nullable Instant endedAt) {}
