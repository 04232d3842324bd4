package org.kartotek.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.audit.effects.JobEffect;

/** One numbered change, as {@link LogAppender} stored it. Its hash covers its own fields and the hash of the entry before it. */
@Entity
@Table(name = "change_log")
public class LogEntry {
    @Id
    private long id;

    @Column(name = "made_at")
    private long madeAt;

    private String actor;
    private String action;

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private @Nullable String authority;

    @Column(name = "record_id")
    private @Nullable Long recordId;

    @Column(name = "case_id")
    private @Nullable Long caseId;

    private @Nullable String subject;
    private String details;
    private String hash;

    /** Set if the entry was logged after the moment that it is dated, as part of a {@link JobEffect}. */
    @Column(name = "logged_at")
    private @Nullable Long loggedAt;

    protected LogEntry() {}

    public long sequence() {
        return id;
    }

    public Instant at() {
        return Instant.ofEpochMilli(madeAt);
    }

    /** Never falls along the log, as {@link #at} can. */
    Instant loggedAt() {
        return Instant.ofEpochMilli(loggedAt == null ? madeAt : loggedAt);
    }

    public String actor() {
        return actor;
    }

    public Action action() {
        return Keyed.find(Action.class, action).orElseThrow();
    }

    public @Nullable String subject() {
        return subject;
    }

    public List<Differences.Difference> differences() {
        return Differences.fromJson(details);
    }

    public String hash() {
        return hash;
    }

    public @Nullable Long recordId() {
        return recordId;
    }

    public @Nullable Long caseId() {
        return caseId;
    }
}
