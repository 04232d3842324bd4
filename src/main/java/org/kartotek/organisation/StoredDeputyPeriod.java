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
public class StoredDeputyPeriod {
    @Id
    long id;

    public String username;
    public String deputy;
    public long starts;

    public @Nullable Long ends;

    public @Nullable Long due;

    public @Nullable Long began;

    public @Nullable Long ended;

    protected StoredDeputyPeriod() {}

    public StoredDeputyPeriod(long id, String username, String deputy, Instant from, @Nullable Instant until) {
        this.id = id;
        this.username = username;
        this.deputy = deputy;
        this.starts = from.toEpochMilli();
        this.ends = until == null ? null : until.toEpochMilli();
        this.due = starts;
    }

    public boolean isActing() {
        return began != null && ended == null;
    }

    Optional<PersonHistory.Cover> cover() {
        return Optional.ofNullable(began)
                .map(first -> new PersonHistory.Cover(
                        username, deputy, first, Objects.requireNonNullElse(ended, Long.MAX_VALUE)));
    }
}
