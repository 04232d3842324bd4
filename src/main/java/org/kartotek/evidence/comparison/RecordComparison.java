package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.model.Body;

/** Compares records, and with each its shares and attachments. */
final class RecordComparison implements Comparison {
    private static final Batches.Source RECORDS = new Batches.Source(Tables.byKey("record", "record_id"), "id");
    private static final Batches.Source LOG =
            new Batches.Source(Tables.byIndex("change_log", "change_log_record"), "record_id");
    private static final Batches.Source SHARES =
            new Batches.Source(Tables.byKey("record_grant", "record_grant_record_id"), "record_id");

    private static final Batches.Source DOCUMENTS =
            new Batches.Source(Tables.byKey("attachment", "attachment_record_id"), "record_id");

    private static final List<String> LOGGED_FROM_THE_START =
            List.of("title", "level", "responsible", "unit", "restriction", "case", "inheritCaseRestriction", "binned");
    private static final List<String> LOGGED_ONCE_EDITED =
            List.of("type", "status", "date", "deadline", "keywords", "text");
    private static final Set<String> FIELDS = Stream.of(
                    LOGGED_FROM_THE_START, LOGGED_ONCE_EDITED, CorrespondentFacts.fields(CorrespondentRole.ON_RECORDS))
            .flatMap(List::stream)
            .collect(Collectors.toSet());

    /** Other entries about a record can have fields of the same names, such as an approval's deadline. */
    private static final List<Action> EDITS = List.of(
            Action.RECORD_EDITED,
            Action.RECORD_MOVED,
            Action.RECORD_RECOVERED,
            Action.LEVEL_RAISED,
            Action.RECORD_BINNED,
            Action.RECORD_RESTORED);

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        PassedEnds ends = PassedEnds.of(tables);
        Batches.forEach(tables, List.of(RECORDS, LOG), progress, batch -> {
            Map<Long, List<Row>> records = batch.rows(RECORDS);
            Map<Long, List<Row>> shares = batch.rows(SHARES);
            Map<Long, List<Row>> documents = batch.rows(DOCUMENTS);
            Map<Long, List<LoggedChange>> changes = batch.changes(LOG, "");
            Set<Long> ids = new TreeSet<>(records.keySet());
            ids.addAll(changes.keySet());
            for (long id : ids) {
                Row row = records.containsKey(id) ? records.get(id).getFirst() : null;
                List<LoggedChange> entries = changes.getOrDefault(id, List.of());
                Facts logged = replay(id, entries, found);
                // What a long job has stored beforehand is not in the log yet.
                if (logged != null || (row != null && !JobEffect.isMark(row.number("began")))) {
                    Facts.compare(logged, row == null ? null : stored(tables, row, logged), found);
                }
                if (logged != null && row != null) {
                    new ShareComparison(id, logged.get("authority"), ends, found)
                            .run(entries, shares.getOrDefault(id, List.of()));
                    new DocumentComparison(id, logged.get("authority"), found)
                            .run(entries, documents.getOrDefault(id, List.of()));
                }
            }
            progress.advance(records.size());
        });
    }

    static boolean createsRecord(LoggedChange entry) {
        return entry.is(Action.RECORD_CREATED) || entry.is(Action.RECORD_IMPORTED);
    }

    private static @Nullable Facts replay(long id, List<LoggedChange> entries, Discrepancies found) {
        Facts logged = null;
        for (LoggedChange entry : entries) {
            if (createsRecord(entry)) {
                logged = new Facts(new Item(ItemKind.RECORD, id), entry.authority())
                        .empty(LOGGED_FROM_THE_START)
                        .set("inheritCaseRestriction", true)
                        .set("binned", false)
                        .set("authority", entry.authority())
                        .set("hidden", false);
                logged.replay(entry, FIELDS, found);
            } else if (logged != null && EDITS.stream().anyMatch(entry::is)) {
                logged.replay(entry, FIELDS, found);
            }
        }
        return logged;
    }

    private static Facts stored(Tables tables, Row row, @Nullable Facts logged) throws SQLException {
        Facts stored = new Facts(new Item(ItemKind.RECORD, row.text("id")), row.text("authority"))
                .set("authority", row.text("authority"))
                .set("hidden", JobEffect.isMark(row.number("began")))
                .set("title", row.text("title"))
                .set("level", row.key("access_level"))
                .set("responsible", row.text("responsible"))
                .set("unit", row.text("unit_key"))
                .set("restriction", row.text("restriction"))
                .set("case", row.text("case_id"))
                .set("inheritCaseRestriction", row.isTrue("inherits"))
                .set("binned", row.isTrue("binned"))
                .set("type", row.key("record_type"))
                .set("status", row.key("status"))
                .set("date", row.text("record_date"))
                .set("deadline", row.text("deadline"))
                .set("keywords", row.text("keywords"));
        if (logged != null && logged.knows("text")) {
            List<Row> text = tables.list("SELECT rich, content FROM record_text WHERE record_id = ?", row.number("id"));
            Body body = text.isEmpty()
                    ? Body.EMPTY
                    : new Body(text.getFirst().isTrue("rich"), text.getFirst().text("content"));
            stored.set("text", body.hash());
        }
        return CorrespondentFacts.addTo(stored, row, CorrespondentRole.ON_RECORDS);
    }
}
