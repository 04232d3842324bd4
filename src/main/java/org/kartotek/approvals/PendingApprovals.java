package org.kartotek.approvals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Right;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.search.rows.ListRows;
import org.kartotek.store.Sql;

/** Finds the pending approvals that concern a user, on records that they can read. Call it inside a read. */
@ApplicationScoped
public class PendingApprovals {

    public record Pending(ApprovalView approval, String title) {}

    @Inject
    private ApprovalRepository approvals;

    @Inject
    private ListRows rows;

    @Inject
    private Sql sql;

    /** Those that the viewer may decide now, and those that they have asked for. */
    public List<Pending> of(Viewer viewer) {
        Person person = viewer.person();
        List<String> parties = Stream.concat(
                        person.parties().stream(), person.principals().stream().map(Person::party))
                .map(Party::toString)
                .sorted()
                .toList();
        List<Long> ids = new ArrayList<>();
        sql.forEachRow(
                "SELECT id FROM approval WHERE waited_by = ? UNION SELECT id FROM approval WHERE waits_for IN ("
                        + String.join(", ", Collections.nCopies(parties.size(), "?")) + ")",
                Stream.concat(Stream.of(person.party().toString()), parties.stream())
                        .toList(),
                row -> ids.add(row.getLong(1)));
        List<LoadedApproval> found = approvals.withIds(ids);
        Map<Long, LoadedRecord> records =
                rows
                        .load(found.stream()
                                .map(approval -> approval.row().recordId)
                                .distinct()
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(LoadedRecord::id, record -> record));
        List<Pending> pending = new ArrayList<>();
        for (LoadedApproval approval : found) {
            LoadedRecord loaded = Objects.requireNonNull(records.get(approval.row().recordId));
            ApprovalView view = ApprovalView.of(approval, loaded, viewer);
            if (loaded.rightOf(person).atLeast(Right.READ)
                    && (view.mayDecide() || view.by().party().equals(person.party()))) {
                pending.add(new Pending(view, loaded.record().metadata().title()));
            }
        }
        return pending;
    }
}
