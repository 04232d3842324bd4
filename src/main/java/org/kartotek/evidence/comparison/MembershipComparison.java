package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Tables;

/** Compares who is a member of each unit, team and group now. */
final class MembershipComparison implements Comparison {
    private final Map<Item, Facts> logged = new LinkedHashMap<>();

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        StoredAuthorities authorities = new StoredAuthorities(tables);
        tables.forEachChange(List.of(Action.USER_SAVED, Action.SET_SAVED), entry -> {
            if (entry.is(Action.USER_SAVED)) {
                // The entry has all units before and after.
                Function<String, Item> inUnit = unit -> item(entry.subjectKey(), "unit:" + unit);
                replay(entry, "units", inUnit, authorities, found);
            } else {
                // The entry has those who left, and those who joined.
                replay(entry, "members", user -> item(user, entry.subject()), authorities, found);
            }
        });
        List<Facts> stored =
                tables.list("SELECT username, party FROM membership WHERE ended IS NULL ORDER BY id").stream()
                        .map(row -> new Facts(
                                item(row.text("username"), row.text("party")), authorities.of(row.text("party"))))
                        .toList();
        Facts.compareAll(logged, stored, found);
    }

    private void replay(
            LoggedChange entry,
            String field,
            Function<String, Item> membership,
            StoredAuthorities authorities,
            Discrepancies found) {
        for (Item ended :
                Facts.words(entry.before(field)).stream().map(membership).toList()) {
            if (logged.remove(ended) == null) {
                found.add(
                        new Discrepancy(DiscrepancyKind.OVERWRITTEN, ended, field, entry.id()),
                        authorities.of(ended.of()));
            }
        }
        Facts.words(entry.after(field)).stream()
                .map(membership)
                .forEach(begun -> logged.put(begun, new Facts(begun, entry.authority())));
    }

    private static Item item(String username, String party) {
        return new Item(ItemKind.MEMBERSHIP, username, party);
    }
}
