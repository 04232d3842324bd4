package org.kartotek.imports;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.common.Sha256;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.records.model.ImportedRecord;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.plans.Plan;
import org.kartotek.store.PartyColumn;

/**
 * What an import of records adds to cases. A record opens its case to its readers, so that widens access. It
 * holds no content, and can be shown to a second person.
 */
public final class CaseAdditions {
    /** Records with this access go on this case. */
    public record Addition(
            long caseId,
            Level level,
            Party responsible,
            String unit,
            List<Party> restriction,
            List<Party> participants) {
        private String line() {
            return String.join(
                    "\t",
                    Long.toString(caseId),
                    level.name(),
                    responsible.toString(),
                    unit,
                    PartyColumn.write(restriction),
                    PartyColumn.write(participants));
        }
    }

    private CaseAdditions() {}

    /** The call's target is a hash, by which the same import is known again. */
    static Optional<HeldCall> of(Plan plan, String authority) {
        SortedSet<String> lines = new TreeSet<>();
        for (ImportedRecord imported : plan.newRecords().all().values()) {
            RecordAccess access = imported.record().access();
            Long caseId = access.caseId();
            if (caseId != null) {
                lines.add(new Addition(
                                caseId,
                                access.level(),
                                access.responsible(),
                                access.unit(),
                                access.restriction().parties(),
                                imported.record().participants())
                        .line());
            }
        }
        String body = String.join("\n", lines);
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new HeldCall(HeldKind.RECORD_IMPORT, Sha256.of(body), body).with("authority", authority));
    }

    public static List<Addition> in(HeldCall call) {
        return call.body()
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Addition(
                        Long.parseLong(cells[0]),
                        Level.valueOf(cells[1]),
                        Party.of(cells[2]),
                        cells[3],
                        PartyColumn.read(cells[4]),
                        PartyColumn.read(cells[5])))
                .toList();
    }
}
