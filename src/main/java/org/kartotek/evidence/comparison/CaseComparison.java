package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

/** Compares cases. */
final class CaseComparison implements Comparison {
    private static final Batches.Source CASES = new Batches.Source(Tables.byKey("case_file", "case_file_id"), "id");
    private static final List<String> FIELDS = List.of(
            "number",
            "title",
            "status",
            "date",
            "deadline",
            "responsible",
            "unit",
            "supplementaryManagers",
            "restriction",
            CorrespondentRole.PARTY.loggedField());
    private static final List<Action> EDITS =
            List.of(Action.CASE_EDITED, Action.CASE_RESTRICTED, Action.CASE_RECOVERED);

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        // The index came in the same format as that table.
        Batches.Source log = new Batches.Source(
                tables.hasTable("favourite") ? Tables.byIndex("change_log", "change_log_case") : "change_log",
                "case_id");
        Batches.forEach(tables, List.of(CASES, log), progress, batch -> {
            Map<Item, Facts> logged = new LinkedHashMap<>();
            new TreeMap<>(batch.changes(log, " AND record_id IS NULL"))
                    .forEach((id, entries) ->
                            entries.forEach(entry -> replay(new Item(ItemKind.CASE, id), entry, logged, found)));
            List<Facts> stored = new TreeMap<>(batch.rows(CASES))
                    .values().stream()
                            .map(rows -> stored(rows.getFirst()))
                            // What a long job has stored beforehand is not in the log yet.
                            .filter(facts -> logged.containsKey(facts.item())
                                    || facts.get("hidden").equals("false"))
                            .toList();
            Facts.compareAll(logged, stored, found);
            progress.advance(stored.size());
        });
    }

    private static void replay(Item item, LoggedChange entry, Map<Item, Facts> logged, Discrepancies found) {
        boolean creates = entry.is(Action.CASE_CREATED) || entry.is(Action.CASE_IMPORTED);
        if (creates) {
            logged.put(
                    item,
                    new Facts(item, entry.authority())
                            .empty(FIELDS)
                            .set("authority", entry.authority())
                            .set("hidden", false));
        }
        Facts facts = logged.get(item);
        if (facts != null && (creates || EDITS.stream().anyMatch(entry::is))) {
            facts.replay(entry, FIELDS, found);
        }
    }

    private static Facts stored(Row row) {
        Facts stored = new Facts(new Item(ItemKind.CASE, row.text("id")), row.text("authority"))
                .set("authority", row.text("authority"))
                .set("hidden", JobEffect.isMark(row.number("began")))
                .set("number", row.text("case_number"))
                .set("title", row.text("title"))
                .set("status", row.key("status"))
                .set("date", row.text("case_date"))
                .set("deadline", row.text("deadline"))
                .set("responsible", row.text("responsible"))
                .set("unit", row.text("unit_key"))
                .set("supplementaryManagers", row.text("managers"))
                .set("restriction", row.text("restriction"));
        return CorrespondentFacts.addTo(stored, row, CorrespondentRole.ON_CASES);
    }
}
