package org.kartotek.api.server;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Keys;
import org.kartotek.jobs.JobId;
import org.kartotek.jobs.JobStatus;
import org.kartotek.jobs.JobView;

public record JobJson(
        JobId id,

        @Schema(description = "Such as import, bulk_change, handover, backup, chain_check or index_rebuild")
        String kind,

        JobStatus status,
        int percent,
        boolean cancelRequested,

        @Schema(description = "Why it failed: an error's code, interrupted or server_error") @Nullable
        String problem,

        @Schema(description = "Null for a scheduled job") @Nullable
        String startedBy,

        Instant startedAt,
        @Nullable Instant endedAt) {
    static JobJson of(JobView job) {
        return new JobJson(
                JobId.of(job.id()),
                job.kind().key(),
                job.status(),
                job.percent(),
                job.cancelRequested(),
                job.problem(),
                Keys.orNull(job.startedBy()),
                job.startedAt(),
                job.endedAt());
    }
}
