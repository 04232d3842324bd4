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
        List<Grant> stored) {
    public RecordFacts {
        stored = List.copyOf(stored);
    }

    public RecordFacts inheriting(Restriction other) {
        return new RecordFacts(authority, level, responsible, unit, restriction, other, stored);
    }
}
