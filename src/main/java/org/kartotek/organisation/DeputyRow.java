package org.kartotek.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One period in which a user has a deputy. It holds from the change that began it to the one that ended it. */
@Entity
@Table(name = "deputy")
public class DeputyRow {
    @Id
    long id;

    String username;
    String deputy;
    long starts;

    @Nullable
    Long ends;

    @Nullable
    Long due;

    @Nullable
    Long began;

    @Nullable
    Long ended;

    protected DeputyRow() {}

    DeputyRow(long id, String username, String deputy, Instant from, @Nullable Instant until) {
        this.id = id;
        this.username = username;
        this.deputy = deputy;
        this.starts = from.toEpochMilli();
        this.ends = until == null ? null : until.toEpochMilli();
        this.due = starts;
    }

    boolean isActing() {
        return began != null && ended == null;
    }

    Optional<People.Cover> cover() {
        return Optional.ofNullable(began)
                .map(first ->
                        new People.Cover(username, deputy, first, Objects.requireNonNullElse(ended, Long.MAX_VALUE)));
    }
}
