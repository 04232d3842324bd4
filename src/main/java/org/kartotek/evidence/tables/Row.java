package org.kartotek.evidence.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A row of a table, as text. A column that is null, or that an earlier format does not have, is empty. */
public final class Row {
    private final Map<String, Integer> places;
    private final List<String> values;

    Row(Map<String, Integer> places, List<String> values) {
        this.places = places;
        this.values = values;
    }

    public String text(String column) {
        Integer place = places.get(column);
        return place == null ? "" : values.get(place);
    }

    /** An enum constant, as the log spells it. */
    public String key(String column) {
        return text(column).toLowerCase(Locale.ROOT);
    }

    /** Is 0 if the column is empty. */
    public long number(String column) {
        return text(column).isEmpty() ? 0 : Long.parseLong(text(column));
    }

    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    public boolean isTrue(String column) {
        return text(column).equals("true");
    }
}
