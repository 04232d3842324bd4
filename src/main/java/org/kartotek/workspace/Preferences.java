package org.kartotek.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kartotek.access.Keyed;

/** How one user wants their lists. A sort order is spelt as a list's parameter {@code sort}. */
public record Preferences(
        List<RecordColumn> recordColumns,
        String recordSort,
        List<CaseColumn> caseColumns,
        String caseSort,
        boolean shortcuts) {

    private static final String NEWEST_FIRST = "-number";

    /** From the stored texts, by the names of these fields. */
    static Preferences of(Map<String, String> stored) {
        return new Preferences(
                columns(
                        RecordColumn.values(),
                        stored.getOrDefault("recordColumns", "number,date,responsible,level,case,deadline")),
                stored.getOrDefault("recordSort", NEWEST_FIRST),
                columns(
                        CaseColumn.values(),
                        stored.getOrDefault("caseColumns", "number,date,responsible,records,status,deadline,parties")),
                stored.getOrDefault("caseSort", NEWEST_FIRST),
                Boolean.parseBoolean(stored.getOrDefault("shortcuts", "true")));
    }

    private static <C extends Keyed> List<C> columns(C[] all, String keys) {
        List<String> chosen = List.of(keys.split(",", -1));
        return Arrays.stream(all)
                .filter(column -> chosen.contains(column.key()))
                .toList();
    }
}
