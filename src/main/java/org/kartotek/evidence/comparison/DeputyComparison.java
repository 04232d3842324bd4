package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;

/** Compares the deputies' present and coming periods. */
final class DeputyComparison implements Comparison {
    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        Map<Item, Facts> logged = new LinkedHashMap<>();
        tables.forEachChange(
                List.of(Action.DEPUTY_NAMED, Action.DEPUTY_BEGAN, Action.DEPUTY_ENDED, Action.DEPUTY_CANCELLED),
                entry -> replay(entry, logged, found));
        StoredAuthorities authorities = new StoredAuthorities(tables);
        List<Facts> stored = tables.list("SELECT * FROM deputy WHERE ended IS NULL ORDER BY id").stream()
                .map(row -> new Facts(
                                new Item(ItemKind.DEPUTY, row.text("deputy"), row.text("username")),
                                authorities.of("user:" + row.text("username")))
                        .set("from", time(row, "starts"))
                        .set("until", time(row, "ends"))
                        .set("due", time(row, "due"))
                        .set("acting", row.has("began")))
                .toList();
        Facts.compareAll(logged, stored, found);
    }

    private static void replay(LoggedChange entry, Map<Item, Facts> logged, Discrepancies found) {
        Item item = new Item(ItemKind.DEPUTY, entry.after("deputy").replaceFirst("^user:", ""), entry.subjectKey());
        Facts period = logged.get(item);
        if (entry.is(Action.DEPUTY_NAMED)) {
            logged.put(
                    item,
                    new Facts(item, entry.authority())
                            .set("from", inMilliseconds(entry.after("from")))
                            .set("until", inMilliseconds(entry.after("until")))
                            .set("due", inMilliseconds(entry.after("from")))
                            .set("acting", false));
        } else if (period == null) {
            found.add(new Discrepancy(DiscrepancyKind.OVERWRITTEN, item, "acting", entry.id()), entry.authority());
        } else if (entry.is(Action.DEPUTY_BEGAN)) {
            period.set("acting", true).set("due", period.get("until"));
        } else {
            logged.remove(item);
        }
    }

    private static String time(Row row, String column) {
        return row.has(column) ? Instant.ofEpochMilli(row.number(column)).toString() : "";
    }

    /** The log has a time as it was given, and the table has it to the millisecond. */
    private static String inMilliseconds(String time) {
        try {
            return time.isEmpty()
                    ? ""
                    : Instant.parse(time).truncatedTo(ChronoUnit.MILLIS).toString();
        } catch (DateTimeParseException altered) {
            return time;
        }
    }
}
