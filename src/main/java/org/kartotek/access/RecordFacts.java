package org.kartotek.access;

import java.util.List;

/**
 * Everything about a record on which access depends.
 *
 * @param inherited the case's restriction if the record inherits it, otherwise none
 * @param stored shares and former responsibles
 */
public record RecordFacts(
        String authority,
        Level level,
        Party responsible,
        String unit,
        Restriction restriction,
        Restriction inherited,
        List<Grant> stored,
        boolean binned) {
    public RecordFacts {
        stored = List.copyOf(stored);
    }

    public RecordFacts(
            String authority,
            Level level,
            Party responsible,
            String unit,
            Restriction restriction,
            Restriction inherited,
            List<Grant> stored) {
        this(authority, level, responsible, unit, restriction, inherited, stored, false);
    }

    /** As it would be if it were taken out of the bin. */
    public RecordFacts restored() {
        return new RecordFacts(authority, level, responsible, unit, restriction, inherited, stored);
    }

    public RecordFacts inheriting(Restriction other) {
        return new RecordFacts(authority, level, responsible, unit, restriction, other, stored, binned);
    }
}
