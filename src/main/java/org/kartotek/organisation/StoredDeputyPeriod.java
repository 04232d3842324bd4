package org.kartotek.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One period in which a user has a deputy. Access follows the log entries that begin and end it, not the clock. */
@Entity
@Table(name = "deputy")
public class StoredDeputyPeriod {
    @Id
    private long id;

    private String username;
    private String deputy;

    // Times, in milliseconds. Due is the next time at which the period begins or ends.
    private long starts;
    private @Nullable Long ends;

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private @Nullable Long due;

    // Positions in the change log.
    private @Nullable Long began;
    private @Nullable Long ended;

    protected StoredDeputyPeriod() {}

    public StoredDeputyPeriod(long id, String username, String deputy, Instant from, @Nullable Instant until) {
        this.id = id;
        this.username = username;
        this.deputy = deputy;
        this.starts = from.toEpochMilli();
        this.ends = until == null ? null : until.toEpochMilli();
        this.due = starts;
    }

    public String username() {
        return username;
    }

    public String deputy() {
        return deputy;
    }

    public Instant from() {
        return Instant.ofEpochMilli(starts);
    }

    public @Nullable Instant until() {
        return ends == null ? null : Instant.ofEpochMilli(ends);
    }

    public void begin(long sequence) {
        began = sequence;
        due = ends;
    }

    public void end(long sequence) {
        ended = sequence;
        due = null;
    }

    public boolean isActing() {
        return began != null && ended == null;
    }

    Optional<PersonHistory.DeputyPeriod> toHistory() {
        return Optional.ofNullable(began)
                .map(first -> new PersonHistory.DeputyPeriod(
                        username, deputy, first, Objects.requireNonNullElse(ended, Long.MAX_VALUE)));
    }
}
