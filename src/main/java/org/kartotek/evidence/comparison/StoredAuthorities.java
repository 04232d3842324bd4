package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;

/** Says which authority the tables place a party in. That is empty for an account with no unit. */
final class StoredAuthorities {
    private static final String UNIT = "unit:";

    private final Map<String, String> above = new HashMap<>();

    StoredAuthorities(Tables tables) throws SQLException {
        for (String query : List.of(
                "SELECT 'unit:' || unit_key AS party, parent AS above FROM unit",
                "SELECT 'user:' || username AS party, primary_unit AS above FROM account",
                "SELECT party, authority AS above FROM user_set")) {
            for (Row row : tables.list(query)) {
                if (row.has("above")) {
                    above.put(row.text("party"), UNIT + row.text("above"));
                }
            }
        }
    }

    String of(String party) {
        String top = party;
        // Units that were edited by hand can form a ring.
        for (int steps = 0; steps < above.size() && above.containsKey(top); steps++) {
            top = above.getOrDefault(top, top);
        }
        return top.startsWith(UNIT) ? top.substring(UNIT.length()) : "";
    }
}
