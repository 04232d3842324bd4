package org.kartotek.accessindex.upkeep;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOConsumer;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.JobBatch;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.records.model.JobPrepared;
import org.kartotek.records.model.JobUnprepared;
import org.kartotek.records.storage.JobRows;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.EntityLoader;

/**
 * Lets the indexes do their work for a long job in the job's thread, so that the first list after it has taken effect
 * has little to do. Whatever is not prepared is read as usual then, so a failure here does not fail the job.
 */
@ApplicationScoped
public class JobObserver {

    private static final Logger LOG = Logger.getLogger(JobObserver.class.getName());

    @Inject
    private Instance<DerivedIndex<?>> indexes;

    @Inject
    private IndexReads reads;

    @Inject
    private ChangeLog log;

    @Inject
    private JobRows jobRows;

    @Inject
    private RecordRepository repository;

    void prepare(@Observes JobPrepared event) throws IOException {
        reads.run(() -> {
            // An index must use what it prepared for the previous job before that is replaced.
            forEachIndex(index -> index.catchUp(LogPosition.of(log.head())));
            List<Long> records = EntityLoader.listOf(event.records());
            List<Long> cases = EntityLoader.listOf(event.cases());
            JobBatch batch = new JobBatch(
                    event.jobId(),
                    log.head().sequence(),
                    records,
                    cases,
                    without(
                            records,
                            repository.records(records).stream()
                                    .map(StoredRecord::id)
                                    .toList()),
                    without(cases, repository.cases(cases).keySet()));
            jobRows.readAsIfInEffect(event.jobId(), () -> forEachIndex(index -> index.prepare(batch)));
        });
    }

    void markOutdated(@Observes JobUnprepared event) {
        forEachIndex(index -> index.preparation().markOutdated(event.records(), event.cases()));
    }

    void discard(@Observes JobDiscarded event) throws IOException {
        reads.run(() -> forEachIndex(index -> {
            index.preparation().forget(event.jobId());
            index.removePrepared(event);
        }));
    }

    private void forEachIndex(IOConsumer<DerivedIndex<?>> work) {
        for (DerivedIndex<?> index : indexes) {
            try {
                work.accept(index);
            } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
                LOG.warning("The index of " + index.name() + " could not follow a long job, and catches up"
                        + " afterwards: " + ExceptionSummary.withoutMessages(e));
            }
        }
    }

    private static List<Long> without(List<Long> ids, Collection<Long> others) {
        List<Long> left = new ArrayList<>(ids);
        left.removeAll(Set.copyOf(others));
        return left;
    }
}
