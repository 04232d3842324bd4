package org.kartotek.jobs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Change;

/**
 * A job as it is stored. It holds nothing about what the job changes.
 *
 * @param owner a username, or {@link Change#INSTALLATION}
 * @param problem the code of the refusal that ended it, {@code interrupted} or {@code server_error}
 * @param node names the process that runs it
 * @param lastRecord the highest id of a record when it began, so that what it has stored can be found again
 */
public record JobRow(
        long id,
        JobKind kind,
        String owner,
        @Nullable String authority,
        JobStatus status,
        int percent,
        boolean cancelWanted,
        @Nullable String problem,
        String node,
        Instant startedAt,
        Instant seenAt,
        @Nullable Instant endedAt,
        long lastRecord,
        long lastCase) {}
