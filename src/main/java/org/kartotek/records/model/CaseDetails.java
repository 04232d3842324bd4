package org.kartotek.records.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Differences;

/** Everything on a case that can be edited. */
public record CaseDetails(
        String title,
        Status status,
        @Nullable LocalDate date,
        Party responsible,
        String unit,
        List<Party> managers,
        Restriction restriction) {
    public static CaseDetails blank(Holder holder, @Nullable LocalDate date) {
        return new CaseDetails("", Status.OPEN, date, holder.responsible(), holder.unit(), List.of(), Restriction.NONE);
    }

    public CaseDetails restrictedTo(Restriction other) {
        return new CaseDetails(title, status, date, responsible, unit, managers, other);
    }

    public Differences since(@Nullable CaseDetails before) {
        Optional<CaseDetails> old = Optional.ofNullable(before);
        return new Differences()
                .add("title", old.map(CaseDetails::title).orElse(null), title)
                .add("status", old.map(CaseDetails::status).orElse(null), status)
                .add("date", old.map(CaseDetails::date).orElse(null), date)
                .add("responsible", old.map(CaseDetails::responsible).orElse(null), responsible)
                .add("unit", old.map(CaseDetails::unit).orElse(null), unit)
                .add("supplementaryManagers", old.map(CaseDetails::managers).orElse(null), managers)
                .add(
                        "restriction",
                        old.map(details -> details.restriction.parties()).orElse(null),
                        restriction.parties());
    }

    public CaseDetails heldBy(Holder holder) {
        return new CaseDetails(title, status, date, holder.responsible(), holder.unit(), managers, restriction);
    }
}
