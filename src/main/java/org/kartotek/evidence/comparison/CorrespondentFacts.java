package org.kartotek.evidence.comparison;

import java.util.List;
import org.kartotek.evidence.tables.Row;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;

/** Puts a row's correspondents as the log has them. */
final class CorrespondentFacts {
    private CorrespondentFacts() {}

    static List<String> fields(List<CorrespondentRole> roles) {
        return roles.stream().map(CorrespondentRole::loggedField).toList();
    }

    static Facts addTo(Facts stored, Row row, List<CorrespondentRole> roles) {
        for (CorrespondentRole role : roles) {
            stored.set(role.loggedField(), row.has("correspondents") ? asLogged(row.text("correspondents"), role) : "");
        }
        return stored;
    }

    /** A column that cannot be read is given as it is, and so differs. */
    private static String asLogged(String column, CorrespondentRole role) {
        try {
            return CorrespondentCells.write(Correspondents.read(column), role);
        } catch (RuntimeException unreadable) {
            return column;
        }
    }
}
