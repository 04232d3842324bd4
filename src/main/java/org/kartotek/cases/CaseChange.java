package org.kartotek.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.Status;

/** The fields to change on a case. */
public record CaseChange(
        @MaxLength(Limits.TITLE) Value<String> title,
        Value<Status> status,
        Value<LocalDate> date,
        Value<Party> responsible,
        Value<String> unit,
        Value<List<Party>> supplementaryManagers,
        Value<List<Party>> restriction,
        Value<LocalDate> deadline,

        @Schema(description = "All its parties, in place of those that it has")
        Value<List<NewCorrespondent>> correspondents)
        implements Command<CaseChange> {

    /** Checks the fields, and returns the details as they would be after the change. */
    CaseDetails applyTo(CaseDetails before, Organisation organisation, String authority) {
        FieldErrors errors = new FieldErrors();
        String newTitle = errors.requiredText(title, before.title());
        Holder oldHolder = new Holder(before.responsible(), before.unit());
        Holder holder = errors.value(() -> oldHolder.with(responsible, unit, organisation, authority), oldHolder);
        BiFunction<Value<List<Party>>, List<Party>, List<Party>> parties = (field, current) ->
                field.isGiven() ? errors.value(() -> organisation.parties(field, authority), current) : current;
        CaseDetails after = new CaseDetails(
                newTitle,
                errors.orElse(status, before.status()),
                errors.orElseNullable(date, before.date()),
                holder.responsible(),
                holder.unit(),
                parties.apply(supplementaryManagers, before.managers()),
                new Restriction(parties.apply(restriction, before.restriction().parties())),
                errors.orElseNullable(deadline, before.deadline()),
                errors.value(
                        () -> Correspondents.checked(
                                correspondents, before.correspondents(), CorrespondentRole.ON_CASES),
                        before.correspondents()));
        errors.finish();
        return after;
    }
}
