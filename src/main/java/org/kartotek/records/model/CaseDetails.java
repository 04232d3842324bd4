package org.kartotek.records.model;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Differences;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;

/** Everything on a case that can be edited. */
public record CaseDetails(
        String title,
        Status status,
        @Nullable LocalDate date,
        Party responsible,
        String unit,
        List<Party> managers,
        Restriction restriction,
        @Nullable LocalDate deadline,
        List<Correspondent> correspondents) {

    public static CaseDetails blank(Holder holder, @Nullable LocalDate date) {
        return new CaseDetails(
                "",
                Status.OPEN,
                date,
                holder.responsible(),
                holder.unit(),
                List.of(),
                Restriction.NONE,
                null,
                List.of());
    }

    public CaseDetails restrictedTo(Restriction other) {
        return new CaseDetails(title, status, date, responsible, unit, managers, other, deadline, correspondents);
    }

    public CaseDetails heldBy(Holder holder) {
        return new CaseDetails(
                title,
                status,
                date,
                holder.responsible(),
                holder.unit(),
                managers,
                restriction,
                deadline,
                correspondents);
    }

    /** For the change log. {@code before} is null for a new case. */
    public Differences differencesFrom(@Nullable CaseDetails before) {
        Map<String, @Nullable Object> old = before == null ? Map.of() : before.loggedValues();
        Differences differences = new Differences();
        loggedValues().forEach((field, value) -> differences.add(field, old.get(field), value));
        return Correspondents.addDifferences(
                before == null ? List.of() : before.correspondents, correspondents, differences);
    }

    /** Every field but the correspondents, by the name that the log and the routes give it. */
    public Map<String, @Nullable Object> loggedValues() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("title", title);
        values.put("status", status);
        values.put("date", date);
        values.put("responsible", responsible);
        values.put("unit", unit);
        values.put("supplementaryManagers", managers);
        values.put("restriction", restriction.parties());
        values.put("deadline", deadline);
        return values;
    }
}
