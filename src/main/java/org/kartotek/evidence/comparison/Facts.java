package org.kartotek.evidence.comparison;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.tables.LoggedChange;

/** The fields of one thing, by their names in the log: either as the log has left them, or as a table has them. */
final class Facts {
    /** These are lists whose order means nothing. */
    private static final Set<String> UNORDERED = Set.of("restriction", "supplementaryManagers", "units", "roles");

    private final Item item;
    private final Map<String, String> values = new LinkedHashMap<>();
    private String authority;

    Facts(Item item, String authority) {
        this.item = item;
        this.authority = authority;
    }

    /** Either may be absent. A field is compared only if the log says what it should be. */
    static void compare(@Nullable Facts logged, @Nullable Facts stored, Discrepancies found) {
        if (logged != null && stored != null) {
            logged.values.forEach((field, value) -> {
                if (!value.equals(stored.get(field))) {
                    found.add(
                            new Discrepancy(DiscrepancyKind.CHANGED, stored.item, field, null),
                            logged.authority,
                            stored.authority);
                }
            });
        } else if (logged != null) {
            found.add(new Discrepancy(DiscrepancyKind.DELETED, logged.item, null, null), logged.authority);
        } else if (stored != null) {
            found.add(new Discrepancy(DiscrepancyKind.INSERTED, stored.item, null, null), stored.authority);
        }
    }

    /** Pairs them by their items. */
    static void compareAll(Map<Item, Facts> logged, List<Facts> stored, Discrepancies found) {
        Map<Item, Facts> unpaired = new LinkedHashMap<>(logged);
        stored.forEach(facts -> compare(unpaired.remove(facts.item), facts, found));
        unpaired.values().forEach(facts -> compare(facts, null, found));
    }

    static List<String> words(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
    }

    Item item() {
        return item;
    }

    String get(String field) {
        return values.getOrDefault(field, "");
    }

    boolean knows(String field) {
        return values.containsKey(field);
    }

    Facts set(String field, Object value) {
        values.put(field, normalised(field, value.toString()));
        return this;
    }

    /** For the fields that are empty unless the entry that creates the thing has them. */
    Facts empty(Collection<String> fields) {
        fields.forEach(field -> set(field, ""));
        return this;
    }

    /** Takes the entry's values for these fields. */
    void replay(LoggedChange entry, Collection<String> fields, Discrepancies found) {
        authority = entry.authority();
        entry.details().forEach((field, change) -> {
            if (fields.contains(field)) {
                expect(field, change.before(), entry, found);
                set(field, change.after());
            }
        });
    }

    /** An entry says what it found. If the log had left something else, that was changed behind it. */
    void expect(String field, String before, LoggedChange entry, Discrepancies found) {
        if (knows(field) && !get(field).equals(normalised(field, before))) {
            found.add(new Discrepancy(DiscrepancyKind.OVERWRITTEN, item, field, entry.id()), authority);
        }
    }

    private static String normalised(String field, String value) {
        return UNORDERED.contains(field) && value.contains(" ")
                ? words(value).stream().sorted().collect(Collectors.joining(" "))
                : value;
    }
}
