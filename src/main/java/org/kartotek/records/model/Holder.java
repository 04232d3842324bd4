package org.kartotek.records.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;

/** A responsible, and the unit in which they hold a record or case. */
public record Holder(Party responsible, String unit) {
    /** The user in their primary unit. An account with no unit holds nothing. */
    public static Holder of(User user) {
        String unit = user.primaryUnit();
        if (unit == null) {
            throw Refusal.forbidden("unit_required");
        }
        return new Holder(user.party(), unit);
    }

    /** A user holds in their primary unit unless another of theirs is named. A unit holds in itself. */
    public static Holder of(Organisation organisation, Party responsible, @Nullable String unit) {
        List<String> possible = switch (responsible.kind()) {
            case USER -> organisation.user(responsible.key()).orElseThrow().units();
            case UNIT -> List.of(responsible.key());
            default -> throw Refusal.invalid("responsible", "invalid_value.responsible");
        };
        if (unit == null && !possible.isEmpty()) {
            return new Holder(responsible, possible.getFirst());
        }
        if (unit == null || !possible.contains(unit)) {
            throw Refusal.invalid(
                    "unit",
                    "invalid_value.unit",
                    Input.quoted(String.valueOf(unit)),
                    organisation.name(responsible),
                    String.join(", ", possible));
        }
        return new Holder(responsible, unit);
    }

    /** A value that is only repeated is not checked, since a responsible may have left the unit in the meantime. */
    public Holder with(
            Value<Party> newResponsible, Value<String> newUnit, Organisation organisation, String authority) {
        boolean reallocated =
                newResponsible.isGiven() && !responsible.toString().equals(newResponsible.text());
        boolean moved = newUnit.isGiven() && !unit.equals(newUnit.text());
        if (!reallocated && !moved) {
            return this;
        }
        Party party = reallocated ? organisation.requireParty(newResponsible, authority) : responsible;
        return of(organisation, party, newUnit.text());
    }
}
