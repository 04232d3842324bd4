package org.kartotek.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kartotek.common.TextFolding;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.store.Sql;

/**
 * Finds the numbers and import keys that an authority has already. It reads whole tables, so call it with
 * {@link PlanSteps#withoutLock}. Of the rows that jobs have stored beforehand, only those with {@code mark} count.
 */
@ApplicationScoped
public class StoredKeys {
    /** {@code ids} is by comparable number. */
    record Cases(Map<String, Long> ids, Set<String> importKeys) {}

    private static final String OF_AUTHORITY = " WHERE authority = ? AND (began > 0 OR began = ?)";

    @Inject
    private Sql sql;

    Cases cases(String authority, long mark) {
        Cases cases = new Cases(new HashMap<>(), new HashSet<>());
        sql.forEachRow(
                "SELECT id, case_number, import_key FROM case_file" + OF_AUTHORITY, List.of(authority, mark), row -> {
                    cases.ids().put(TextFolding.comparableName(row.getString(2)), row.getLong(1));
                    String key = row.getString(3);
                    if (key != null) {
                        cases.importKeys().add(key);
                    }
                });
        return cases;
    }

    Set<String> records(String authority, long mark) {
        Set<String> keys = new HashSet<>();
        sql.forEachRow(
                "SELECT import_key FROM record" + OF_AUTHORITY + " AND import_key IS NOT NULL",
                List.of(authority, mark),
                row -> keys.add(row.getString(1)));
        return keys;
    }
}
