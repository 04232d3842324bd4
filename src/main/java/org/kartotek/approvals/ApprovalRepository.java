package org.kartotek.approvals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kartotek.letters.Letter;
import org.kartotek.letters.StoredJson;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;

/** Loads approvals and their letters, without checking access. */
@ApplicationScoped
public class ApprovalRepository {

    /** The newest approval that was not cancelled, with the letter that it is about. */
    public record Latest(long id, ApprovalStatus status, Letter letter) {}

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private Sql sql;

    /** An approval whose letter differs from the present one counts as outdated, whatever its row says. */
    public Optional<Latest> latest(LoadedRecord loaded, Letter present) {
        return ofRecord(loaded).stream()
                .map(LoadedApproval::row)
                .filter(row -> row.status != ApprovalStatus.CANCELLED)
                .findFirst()
                .map(row -> {
                    Letter letter = letter(row.id);
                    return new Latest(
                            row.id,
                            row.status.holds() && !letter.hasSameContentAs(present)
                                    ? ApprovalStatus.OUTDATED
                                    : row.status,
                            letter);
                });
    }

    /** Newest first. */
    List<LoadedApproval> ofRecord(LoadedRecord loaded) {
        return loaded.hasApprovalSteps() ? ofRecord(loaded.id()) : List.of();
    }

    List<LoadedApproval> ofRecord(long recordId) {
        return withSteps(entityLoader.loadWhere(StoredApproval.class, "record_id", List.of(recordId)));
    }

    List<LoadedApproval> withIds(Collection<Long> ids) {
        return ids.isEmpty() ? List.of() : withSteps(entityLoader.loadWhere(StoredApproval.class, "id", ids));
    }

    Letter letter(long approvalId) {
        List<String> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT content FROM approval_letter WHERE approval_id = ?",
                List.of(approvalId),
                row -> found.add(row.getString(1)));
        return StoredJson.read(found.getFirst(), Letter.class);
    }

    private List<LoadedApproval> withSteps(List<StoredApproval> rows) {
        Map<Long, List<StoredStep>> steps =
                entityLoader
                        .loadWhere(
                                StoredStep.class,
                                "approval_id",
                                rows.stream().map(row -> row.id).toList())
                        .stream()
                        .sorted(Comparator.comparingLong(step -> step.id))
                        .collect(Collectors.groupingBy(step -> step.approvalId));
        return rows.stream()
                .sorted(Comparator.comparingLong(row -> -row.id))
                .map(row -> new LoadedApproval(row, steps.getOrDefault(row.id, List.of())))
                .toList();
    }
}
