package org.kartotek.evidence.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.audit.Action;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;

/** Compares the attachments of one record, the removed ones too. */
final class DocumentComparison {
    private static final List<String> FIELDS = List.of("name", "sha256");

    private final String record;
    private final String authority;
    private final Discrepancies found;
    private final Map<Item, Facts> logged = new LinkedHashMap<>();

    DocumentComparison(long record, String authority, Discrepancies found) {
        this.record = Long.toString(record);
        this.authority = authority;
        this.found = found;
    }

    void run(List<LoggedChange> entries, List<Row> rows) {
        entries.forEach(this::replay);
        Facts.compareAll(logged, rows.stream().map(this::stored).toList(), found);
    }

    private void replay(LoggedChange entry) {
        // Early entries name a removed document as the value before.
        Item item = item(entry.after("document").isEmpty() ? entry.before("document") : entry.after("document"));
        Facts document = logged.get(item);
        if (entry.is(Action.DOCUMENT_ADDED)) {
            document = new Facts(item, authority).set("removed", false).set("hidden", false);
            document.replay(entry, FIELDS, found);
            logged.put(item, document);
        } else if (document != null && entry.is(Action.DOCUMENT_REPLACED)) {
            document.set("name", entry.after("name")).replay(entry, List.of("sha256"), found);
        } else if (document != null && entry.is(Action.DOCUMENT_REMOVED)) {
            document.expect("removed", "false", entry, found);
            document.set("removed", true);
        }
    }

    private Facts stored(Row row) {
        return new Facts(item(row.text("id")), authority)
                .set("name", row.text("name"))
                .set("sha256", row.text("sha256"))
                .set("removed", row.has("ended"))
                .set("hidden", JobEffect.isMark(row.number("began")));
    }

    private Item item(String id) {
        return new Item(ItemKind.DOCUMENT, id, record);
    }
}
