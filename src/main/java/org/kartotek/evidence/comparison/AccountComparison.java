package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.organisation.Role;

/** Compares accounts and their roles. */
final class AccountComparison implements Comparison {
    private static final List<String> FIELDS = List.of("name", "email", "roles", "active", "limited");

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        Map<Item, Facts> logged = new LinkedHashMap<>();
        tables.forEachChange(List.of(Action.USER_SAVED), entry -> {
            Facts account = logged.computeIfAbsent(
                    new Item(ItemKind.ACCOUNT, entry.subjectKey()),
                    item -> new Facts(item, entry.authority()).empty(FIELDS).set("primaryUnit", ""));
            account.replay(entry, FIELDS, found);
            if (entry.details().containsKey("units")) {
                account.expect("primaryUnit", first(entry.before("units")), entry, found);
                account.set("primaryUnit", first(entry.after("units")));
            }
        });
        StoredAuthorities authorities = new StoredAuthorities(tables);
        Facts.compareAll(
                logged,
                tables.list("SELECT * FROM account ORDER BY username").stream()
                        .map(row -> stored(row, authorities))
                        .toList(),
                found);
    }

    private static String first(String units) {
        return Facts.words(units).stream().findFirst().orElse("");
    }

    private static Facts stored(Row row, StoredAuthorities authorities) {
        // Each role is a column of the same name.
        String roles =
                Stream.of(Role.values()).map(Role::key).filter(row::isTrue).collect(Collectors.joining(" "));
        return new Facts(
                        new Item(ItemKind.ACCOUNT, row.text("username")),
                        authorities.of("user:" + row.text("username")))
                .set("name", row.text("name"))
                .set("email", row.text("email"))
                .set("roles", roles)
                .set("active", row.isTrue("active"))
                .set("limited", row.isTrue("limited"))
                .set("primaryUnit", row.text("primary_unit"));
    }
}
