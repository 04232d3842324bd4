package org.kartotek.imports;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.imports.mapping.UnknownValues;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.records.model.Holder;

/** The authority that an import goes into, and the parties that its rows name there. */
final class TargetAuthority {
    static final Set<Party.Kind> UNITS = EnumSet.of(Party.Kind.UNIT);
    private static final Set<Party.Kind> HOLDERS = EnumSet.of(Party.Kind.USER, Party.Kind.UNIT);
    private static final Set<Party.Kind> ANY = EnumSet.complementOf(EnumSet.of(Party.Kind.AUTHORITY));

    private final User importer;
    private final String authority;
    private final Organisation organisation;
    private final PartyNameLookup names;
    private final @Nullable UnitEditor unitCreator;

    /** With a {@code unitCreator}, a unit that a row names is created if it is unknown. Without one, the row has a problem. */
    TargetAuthority(
            User importer,
            String authority,
            Organisation organisation,
            @Nullable UnitEditor unitCreator,
            UnknownValues unknown) {
        this.importer = importer;
        this.authority = authority;
        this.organisation = organisation;
        this.names = new PartyNameLookup(organisation, authority, unknown);
        this.unitCreator = unitCreator;
    }

    User importer() {
        return importer;
    }

    String authority() {
        return authority;
    }

    Organisation organisation() {
        return organisation;
    }

    PartyNameLookup names() {
        return names;
    }

    String unit(String field, String text) {
        if (unitCreator == null || names.find(field, text, UNITS).isPresent()) {
            return names.require(field, text, UNITS).key();
        }
        String key = names.unusedKey(Party.Kind.UNIT, text, any -> false).key();
        Unit unit =
                unitCreator.save(importer, key, UnitChange.of(text, authority)).value();
        names.add(unit.party(), unit.name());
        return unit.key();
    }

    List<Party> parties(ImportRow row, String field) {
        return organisation.parties(
                field,
                row.list(field).stream()
                        .map(text -> names.require(field, text, ANY).toString())
                        .toList(),
                authority);
    }

    /** Reads parties that the row gives access to, which must not include the importer. */
    List<Party> grantees(ImportRow row, String field) {
        List<Party> parties = parties(row, field);
        parties.forEach(party -> checkIsNotImporter(field, party));
        return parties;
    }

    /** Keys are unique across authorities, and an import changes only its own. */
    void checkIsNotInOtherAuthority(Party party) {
        boolean isOwn = organisation.authorityOf(party).equals(Optional.of(authority));
        if (organisation.isTaken(party) && !isOwn) {
            throw Refusal.conflict("key_taken", Input.quoted(party.key()));
        }
    }

    /** A row that names neither a responsible nor a unit takes both from its case, and only then from the defaults. */
    Holder holder(ImportRow row, @Nullable Holder ofCase) {
        if (ofCase != null
                && row.cell("responsible").isEmpty()
                && row.cell("unit").isEmpty()) {
            checkIsNotImporter("responsible", ofCase.responsible());
            return ofCase;
        }
        Party responsible = row.given("responsible")
                .map(text -> names.require("responsible", text, HOLDERS))
                .orElse(null);
        if (responsible == null) {
            String unit = unit("unit", row.given("unit").orElseThrow(() -> Refusal.invalid("unit", "required.holder")));
            return new Holder(Party.unit(unit), unit);
        }
        checkIsNotImporter("responsible", responsible);
        // The default unit is only for rows that name no responsible. Otherwise the unit is the responsible's.
        String unit = row.cell("responsible").isEmpty() ? row.value("unit") : row.cell("unit");
        // An export can hold records that stayed behind when their responsible moved.
        if (row.mapping().isExport() && responsible.isUser() && !unit.isEmpty()) {
            return new Holder(responsible, unit("unit", unit));
        }
        return Holder.of(organisation, responsible, unit.isEmpty() ? null : unit("unit", unit));
    }

    private void checkIsNotImporter(String field, Party party) {
        if (party.equals(importer.party())) {
            throw Refusal.invalid(field, "importer_named", Input.label(field));
        }
    }
}
