package org.kartotek.records.storage;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.store.EntityLoader;

/**
 * Loads the rows of records and cases as they count now, given what long jobs have stored.
 *
 * <p>Rows of a job that has not taken effect are left out. From when it has until its last step, a row may still be as
 * it was: a read gets the row with the job applied to it, and a write first brings the row itself up to date.
 */
@ApplicationScoped
public class JobRows {
    /** The number at which a job takes effect in {@link #readAsIfInEffect}. */
    public static final int FUTURE = Integer.MAX_VALUE - 1;

    /** {@code ended} holds the states that the job has ended, and that are not stored as past ones yet. */
    public record Records(
            List<StoredRecord> rows,
            List<PastAccess> ended,
            @Nullable JobEffect effect) {
        /** Applies the job to the stored grants of these records, and sorts them, oldest first. */
        public List<StoredGrant> grants(List<StoredGrant> stored) {
            List<StoredGrant> grants = new ArrayList<>(stored);
            grants.sort(Comparator.comparingLong(grant -> grant.origin().id()));
            if (effect != null) {
                stored.stream()
                        .filter(grant -> grant.began() == effect.mark())
                        .forEach(grant -> grant.beginWith(effect));
                addFormerResponsibles(grants, effect);
            }
            grants.removeIf(grant -> JobEffect.isMark(grant.began()));
            return grants;
        }

        private void addFormerResponsibles(List<StoredGrant> grants, JobEffect effect) {
            Map<Long, StoredRecord> byId = rows.stream().collect(Collectors.toMap(StoredRecord::id, row -> row));
            Map<Long, List<StoredGrant>> held = grants.stream().collect(Collectors.groupingBy(StoredGrant::recordId));
            for (PastAccess past : ended) {
                Party former = past.access().responsible();
                Party present = Objects.requireNonNull(byId.get(past.recordId()))
                        .access()
                        .responsible();
                if (!former.equals(present)
                        && held.getOrDefault(past.recordId(), List.of()).stream()
                                .noneMatch(grant -> grant.isOfFormerResponsible(former))) {
                    // The grant gets its id when it is stored. Only shares are ever addressed by theirs.
                    Grant.Origin origin = new Grant.Origin(0, effect.actor(), effect.at());
                    grants.add(StoredGrant.ofFormerResponsible(past.recordId(), former, origin, effect.sequence()));
                }
            }
        }
    }

    /** {@code ended} is as in {@link Records}. */
    public record Cases(List<StoredCase> rows, List<PastCase> ended) {}

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private ChangeLog log;

    @Inject
    private JobCompleter completer;

    public Records records(Collection<Long> ids) {
        JobEffect effect = effectToApply(ids, JobEffect::records, completer::completeRecords);
        // The plan is read first. A step that commits in between has then changed the row, as its revision shows.
        Map<Long, PlannedRecord> planned = new HashMap<>();
        if (effect != null) {
            entityLoader.loadWhere(PlannedRecord.class, "id", ids).stream()
                    .filter(plan -> plan.began() == effect.mark())
                    .forEach(plan -> planned.put(plan.id, plan));
        }
        List<StoredRecord> rows = new ArrayList<>(entityLoader.loadWhere(StoredRecord.class, "id", ids));
        List<PastAccess> ended = new ArrayList<>();
        if (effect != null) {
            for (StoredRecord row : rows) {
                PlannedRecord plan = planned.get(row.id());
                if (row.began() == effect.mark()) {
                    row.beginWith(effect);
                } else if (plan != null && plan.revision == row.revision()) {
                    row.revise(row.metadata(), plan.access(), effect.sequence()).ifPresent(ended::add);
                }
            }
        }
        rows.removeIf(row -> JobEffect.isMark(row.began()));
        return new Records(rows, ended, effect);
    }

    public Cases cases(Collection<Long> ids) {
        JobEffect effect = effectToApply(ids, JobEffect::cases, completer::completeCases);
        Map<Long, PlannedCase> planned = new HashMap<>();
        if (effect != null) {
            entityLoader.loadWhere(PlannedCase.class, "id", ids).stream()
                    .filter(plan -> plan.began == effect.mark())
                    .forEach(plan -> planned.put(plan.id, plan));
        }
        List<StoredCase> rows = new ArrayList<>(entityLoader.loadWhere(StoredCase.class, "id", ids));
        List<PastCase> ended = new ArrayList<>();
        if (effect != null) {
            for (StoredCase row : rows) {
                PlannedCase plan = planned.get(row.id());
                if (row.began() == effect.mark()) {
                    row.beginWith(effect);
                } else if (plan != null) {
                    row.apply(plan.updateOf(row), effect.sequence()).ifPresent(ended::add);
                }
            }
        }
        rows.removeIf(row -> JobEffect.isMark(row.began()));
        return new Cases(rows, ended);
    }

    /** Within the work, records and cases are loaded as if that job had taken effect. This is only for a read. */
    public void readAsIfInEffect(long jobId, Runnable work) {
        transaction.putResource(
                JobRows.class, new JobEffect(FUTURE, jobId, Instant.EPOCH, "", new BitSet(), new BitSet()));
        try {
            work.run();
        } finally {
            transaction.putResource(JobRows.class, null);
        }
    }

    /** Returns the job to apply to these rows in memory, if there is one. A write applies it to the stored rows here. */
    private @Nullable JobEffect effectToApply(
            Collection<Long> ids, Function<JobEffect, BitSet> changed, BiConsumer<JobEffect, List<Long>> complete) {
        if (transaction.getResource(JobRows.class) instanceof JobEffect assumed) {
            return assumed;
        }
        JobEffect effect = log.openEffect().orElse(null);
        if (effect == null) {
            return null;
        }
        BitSet ofJob = changed.apply(effect);
        List<Long> affected = ids.stream()
                .filter(id -> id > 0 && id < ofJob.length() && ofJob.get(id.intValue()))
                .toList();
        if (affected.isEmpty()) {
            return null;
        }
        if (log.isWriting()) {
            complete.accept(effect, affected);
            return null;
        }
        return effect;
    }
}
