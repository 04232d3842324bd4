package org.kartotek.records.plans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kartotek.records.model.ImportedCase;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.JobRowWriter;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.EntityLoader;

/** Makes a job's hidden rows match its plan. Only what differs is written, so a second call costs little. */
@ApplicationScoped
public class PlanStore {
    @Inject
    private PlanSteps steps;

    @Inject
    private JobRowWriter rows;

    @Inject
    private CaseWriter cases;

    @Inject
    private RecordRepository repository;

    @Inject
    private DocumentFiles documentFiles;

    /** Tells the listener of each batch of records, or of cases, that has been stored. */
    void store(StoredPlan stored, BiConsumer<BitSet, BitSet> listener) {
        deleteOutdated(stored);
        Plan plan = stored.plan();
        Consumer<BitSet> ofRecords = ids -> listener.accept(ids, new BitSet());
        Consumer<BitSet> ofCases = ids -> listener.accept(new BitSet(), ids);
        for (List<String> batch : batches(plan.newRecords())) {
            plan.progress().checkCancelled();
            batch.forEach(key -> plan.newRecords().get(key).documents().forEach(this::storeBytes));
            ofRecords.accept(write(stored, batch, keys -> addRecords(stored, keys)));
        }
        for (List<String> batch : batches(plan.newCases())) {
            plan.progress().checkCancelled();
            ofCases.accept(write(stored, batch, keys -> addCases(stored, keys)));
        }
        addUpdates(stored, plan.records(), (id, update) -> rows.addUpdate(stored.mark(), id, update), ofRecords);
        addUpdates(stored, plan.cases(), (id, update) -> rows.addUpdate(stored.mark(), id, update), ofCases);
    }

    private static <K> List<List<K>> batches(PlanPart<K, ?> part) {
        return EntityLoader.batches(part.missing()).toList();
    }

    /** The step returns the ids of what it has stored. */
    private static <K> BitSet write(StoredPlan stored, List<K> batch, Function<List<K>, List<Long>> step) {
        List<Long> ids = new ArrayList<>();
        stored.writer().writeEach(batch, keys -> ids.addAll(step.apply(keys)));
        stored.plan().progress().advance(batch.size());
        return StoredPlan.bits(ids);
    }

    private static <V> void addUpdates(
            StoredPlan stored, PlanPart<Long, V> part, BiConsumer<Long, V> addRow, Consumer<BitSet> listener) {
        for (List<Long> batch : batches(part)) {
            stored.plan().progress().checkCancelled();
            listener.accept(write(stored, batch, ids -> {
                for (Long id : ids) {
                    addRow.accept(id, part.get(id));
                    part.markAsStored(id);
                }
                return ids;
            }));
        }
    }

    private void deleteOutdated(StoredPlan stored) {
        Plan plan = stored.plan();
        long mark = stored.mark();
        delete(
                stored,
                plan.newRecords(),
                key -> rows.deleteRecord(
                        mark, Objects.requireNonNull(stored.newRecordIds().remove(key))));
        delete(
                stored,
                plan.newCases(),
                key -> rows.delete(
                        mark,
                        "case_file",
                        Objects.requireNonNull(stored.newCaseIds().remove(key))));
        delete(stored, plan.records(), id -> rows.delete(mark, "planned_record", id));
        delete(stored, plan.cases(), id -> rows.delete(mark, "planned_case", id));
    }

    private static <K> void delete(StoredPlan stored, PlanPart<K, ?> part, Consumer<K> deleteRow) {
        stored.writer().writeEach(part.outdated(), keys -> keys.forEach(deleteRow.andThen(part::markAsDeleted)));
    }

    private List<Long> addRecords(StoredPlan stored, List<String> keys) {
        PlanPart<String, ImportedRecord> part = stored.plan().newRecords();
        List<Long> ids = rows.addRecords(
                stored.mark(),
                stored.owner().username(),
                keys.stream().map(part::get).toList());
        for (int i = 0; i < keys.size(); i++) {
            stored.newRecordIds().put(keys.get(i), ids.get(i));
            part.markAsStored(keys.get(i));
        }
        return ids;
    }

    /** A case whose number someone has just used is passed over. That change makes the planner drop it. */
    private List<Long> addCases(StoredPlan stored, List<String> keys) {
        Plan plan = stored.plan();
        List<Long> ids = new ArrayList<>();
        for (String key : keys) {
            ImportedCase source = plan.newCases().get(key);
            Predicate<String> isStored = number ->
                    repository.findCaseIdByNumber(source.authority(), number).isPresent();
            String given = source.number();
            if (given == null || !isStored.test(given)) {
                String number = given != null
                        ? given
                        : cases.nextNumber(source.authority(), isStored.or(plan::isTakenCaseNumber));
                ids.add(rows.addCase(stored.mark(), source, number));
                stored.newCaseIds().put(key, ids.getLast());
                plan.newCases().markAsStored(key);
            }
        }
        return ids;
    }

    /** The upload is copied and not moved, so that it can be imported again after a cancel. */
    private void storeBytes(NewDocument document) {
        // The upload is gone if an earlier import of the same file has stored it.
        if (!Files.exists(document.bytes().file())) {
            return;
        }
        try (InputStream upload = Files.newInputStream(document.bytes().file());
                DocumentFiles.Staged copy = documentFiles.stage(upload)) {
            steps.withoutLock(() -> {
                documentFiles.store(copy);
                return copy;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
