package org.kartotek.records.parties;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.organisation.editing.PartyReferences;
import org.kartotek.store.PartyColumn;
import org.kartotek.store.Sql;

/** Finds out whether records or cases name a party. Those in the bin count, since they can be restored, and so do the plans of a long job. */
@ApplicationScoped
public class StoredPartyReferences implements PartyReferences {
    @Inject
    private Sql sql;

    @Override
    public boolean isNamedByRecordOrCase(Party party) {
        List<String> tables = List.of("record", "case_file", "planned_record", "planned_case");
        return (party.kind() == Party.Kind.UNIT && tables.stream().anyMatch(table -> holdsAny(table, party)))
                || tables.stream().anyMatch(table -> isListed(table, "restriction", party))
                || isListed("case_file", "managers", party)
                || hasShare(party);
    }

    /** A responsible unit always holds in itself, so the unit's column tells of both. */
    private boolean holdsAny(String table, Party unit) {
        String column = table.equals("case_file") ? "COALESCE(planned_unit, unit_key)" : "unit_key";
        return sql.queryLong("SELECT COUNT(*) FROM " + table + " WHERE " + column + " = ?", List.of(unit.key())) > 0;
    }

    /** The pattern also finds longer keys, so each list that it finds is read. */
    private boolean isListed(String table, String column, Party party) {
        boolean[] listed = {false};
        sql.forEachRow(
                "SELECT " + column + " FROM " + table + " WHERE " + column + " LIKE ?",
                List.of("%" + party + "%"),
                row -> listed[0] |= PartyColumn.read(row.getString(1)).contains(party));
        return listed[0];
    }

    /** A former responsible does not count, or a unit that has handed everything over could never go. */
    private boolean hasShare(Party party) {
        return sql.queryLong(
                        "SELECT COUNT(*) FROM record_grant WHERE party = ? AND ended IS NULL AND reason <> ?",
                        List.of(party.toString(), Reason.FORMER_RESPONSIBLE.name()))
                > 0;
    }
}
