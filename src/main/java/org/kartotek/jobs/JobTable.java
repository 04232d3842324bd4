package org.kartotek.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Writes;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.Sql;

/** Reads and writes the table of jobs, without checking access. A job's status changes only under the write lock. */
@ApplicationScoped
@Transactional
public class JobTable {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final String UNENDED = "status IN ('WAITING', 'RUNNING', 'FINISHING')";

    /** New with each start, so that a restarted server does not take its former jobs for running. */
    static final String THIS_NODE = UUID.randomUUID().toString();

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    /** Newest first. Jobs are kept for 30 days. */
    public List<JobRow> all() {
        return select("1 = 1", List.of()).reversed();
    }

    /** Newest first. */
    public List<JobRow> ownedBy(String username) {
        return select("made_by = ?", List.of(username)).reversed();
    }

    public Optional<JobRow> find(long id) {
        return select("id = ?", List.of(id)).stream().findFirst();
    }

    /** Oldest first. */
    public List<JobRow> unended() {
        return select(UNENDED, List.of());
    }

    /** Asks the job to stop, on whichever node it runs. Call this inside a write. */
    public void wantCancelled(long id) {
        sql.update("UPDATE job SET cancel_wanted = TRUE WHERE id = ?", List.of(id));
    }

    /** Refuses if the job was cancelled, or if another node took it for dead. Call this inside a write. */
    public void requireGoesOn(Job job) {
        JobRow row = find(job.id()).orElseThrow();
        if (!row.node().equals(THIS_NODE) || row.status().hasEnded()) {
            throw Refusal.conflict("interrupted");
        }
        if (row.cancelWanted()) {
            job.progress().cancel();
        }
    }

    /** Call this in the write with which the job takes effect. */
    public void markAsFinishing(Job job) {
        setStatus(job.id(), JobStatus.FINISHING);
    }

    /** {@code claim} gets the id before any other thread can see the job. */
    @Writes
    long add(String owner, JobKind kind, LongConsumer claim) {
        long id = log.change().nextNumber("job");
        long now = System.currentTimeMillis();
        String authority =
                organisations.current().user(owner).map(User::authority).orElse(null);
        sql.update("DELETE FROM job WHERE ended_at < ?", List.of(now - KEPT.toMillis()));
        sql.update(
                "INSERT INTO job (id, kind, made_by, status, percent, cancel_wanted, node, made_at, seen_at, last_record, last_case) VALUES (?, ?, ?, ?, 0, FALSE, ?, ?, ?, ?, ?)",
                List.of(
                        id,
                        kind.name(),
                        owner,
                        (kind.changesData() && hasEarlierChange(id) ? JobStatus.WAITING : JobStatus.RUNNING).name(),
                        THIS_NODE,
                        now,
                        now,
                        log.lastNumber("record"),
                        log.lastNumber("case")));
        if (authority != null) {
            sql.update("UPDATE job SET authority = ? WHERE id = ?", List.of(authority, id));
        }
        claim.accept(id);
        return id;
    }

    boolean hasEarlierChange(long id) {
        return unended().stream().anyMatch(other -> other.kind().changesData() && other.id() < id);
    }

    @Writes
    void begin(Job job) {
        requireGoesOn(job);
        setStatus(job.id(), JobStatus.RUNNING);
    }

    /** Makes the job this node's, unless it has shown a sign of life since that row was read. */
    @Writes
    boolean takeOver(JobRow seen) {
        if (!find(seen.id()).equals(Optional.of(seen))) {
            return false;
        }
        sql.update(
                "UPDATE job SET node = ?, seen_at = ? WHERE id = ?",
                List.of(THIS_NODE, System.currentTimeMillis(), seen.id()));
        return true;
    }

    void reportProgress(Job job) {
        sql.update(
                "UPDATE job SET percent = ?, seen_at = ? WHERE id = ? AND node = ?",
                List.of(job.progress().percent(), System.currentTimeMillis(), job.id(), THIS_NODE));
    }

    /** A job that has taken effect is done, whatever went wrong afterwards. */
    @Writes
    void end(Job job, @Nullable String problem) {
        JobRow row = find(job.id()).orElseThrow();
        if (!row.node().equals(THIS_NODE)) {
            return;
        }
        sql.update("UPDATE job SET ended_at = ? WHERE id = ?", List.of(System.currentTimeMillis(), job.id()));
        if (problem == null || row.status() == JobStatus.FINISHING) {
            sql.update("UPDATE job SET status = 'DONE', percent = 100 WHERE id = ?", List.of(job.id()));
        } else if (problem.equals("cancelled")) {
            setStatus(job.id(), JobStatus.CANCELLED);
        } else {
            sql.update("UPDATE job SET status = 'FAILED', problem = ? WHERE id = ?", List.of(problem, job.id()));
        }
    }

    private void setStatus(long id, JobStatus status) {
        sql.update("UPDATE job SET status = ? WHERE id = ?", List.of(status.name(), id));
    }

    private List<JobRow> select(String condition, List<?> values) {
        List<JobRow> rows = new ArrayList<>();
        sql.forEachRow("SELECT * FROM job WHERE " + condition, values, row -> rows.add(read(row)));
        rows.sort(Comparator.comparingLong(JobRow::id));
        return rows;
    }

    private static JobRow read(ResultSet row) throws SQLException {
        Long ended = row.getObject("ended_at", Long.class);
        return new JobRow(
                row.getLong("id"),
                JobKind.valueOf(row.getString("kind")),
                row.getString("made_by"),
                row.getString("authority"),
                JobStatus.valueOf(row.getString("status")),
                row.getInt("percent"),
                row.getBoolean("cancel_wanted"),
                row.getString("problem"),
                row.getString("node"),
                Instant.ofEpochMilli(row.getLong("made_at")),
                Instant.ofEpochMilli(row.getLong("seen_at")),
                ended == null ? null : Instant.ofEpochMilli(ended),
                row.getLong("last_record"),
                row.getLong("last_case"));
    }
}
