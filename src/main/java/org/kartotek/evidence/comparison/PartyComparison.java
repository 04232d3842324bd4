package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;

/** Compares the units, teams and groups themselves. */
final class PartyComparison implements Comparison {
    private static final List<String> FIELDS = List.of("name", "parent", "heads");

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        Map<Item, Facts> logged = new LinkedHashMap<>();
        tables.forEachChange(List.of(Action.UNIT_SAVED, Action.SET_SAVED), entry -> {
            boolean isUnit = entry.is(Action.UNIT_SAVED);
            Item item = isUnit ? new Item(ItemKind.UNIT, entry.subjectKey()) : new Item(ItemKind.SET, entry.subject());
            Facts party = logged.computeIfAbsent(item, first -> new Facts(item, entry.authority()).empty(FIELDS));
            party.replay(entry, FIELDS, found);
            if (!isUnit && !party.knows("authority")) {
                party.set("authority", entry.authority());
            }
        });
        StoredAuthorities authorities = new StoredAuthorities(tables);
        List<Facts> stored = new ArrayList<>();
        for (Row row : tables.list("SELECT * FROM unit ORDER BY unit_key")) {
            stored.add(new Facts(
                            new Item(ItemKind.UNIT, row.text("unit_key")),
                            authorities.of("unit:" + row.text("unit_key")))
                    .set("name", row.text("name"))
                    .set("parent", row.text("parent"))
                    .set("heads", row.text("heads")));
        }
        for (Row row : tables.list("SELECT * FROM user_set ORDER BY party")) {
            stored.add(new Facts(new Item(ItemKind.SET, row.text("party")), row.text("authority"))
                    .set("name", row.text("name"))
                    .set("authority", row.text("authority")));
        }
        Facts.compareAll(logged, stored, found);
    }
}
