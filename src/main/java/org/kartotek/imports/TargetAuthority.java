package org.kartotek.imports;

import java.util.EnumSet;
import java.util.List;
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
    private final PartyNameLookup partyNameLookup;
    private final @Nullable UnitEditor creator;

    /** The creator makes units that are named but unknown. Without one they are problems. */
    TargetAuthority(
            User importer,
            String authority,
            Organisation organisation,
            @Nullable UnitEditor creator,
            UnknownValues unknown) {
        this.importer = importer;
        this.authority = authority;
        this.organisation = organisation;
        this.partyNameLookup = new PartyNameLookup(organisation, authority, unknown);
        this.creator = creator;
    }

    User importer() {
        return importer;
    }

    String authority() {
        return authority;
    }

    Organisation directory() {
        return organisation;
    }

    PartyNameLookup names() {
        return partyNameLookup;
    }

    String unit(String field, String text) {
        if (creator == null || partyNameLookup.find(field, text, UNITS).isPresent()) {
            return partyNameLookup.party(field, text, UNITS).key();
        }
        String key = partyNameLookup.free(Party.Kind.UNIT, text, any -> false).key();
        Unit unit = creator.save(importer, key, UnitChange.of(text, authority)).value();
        partyNameLookup.add(unit.party(), unit.name());
        return unit.key();
    }

    List<Party> parties(ImportRow importRow, String field) {
        return organisation.parties(
                field,
                importRow.list(field).stream()
                        .map(text -> partyNameLookup.party(field, text, ANY).toString())
                        .toList(),
                authority);
    }

    /** Parties that the row gives access to. */
    List<Party> grantees(ImportRow importRow, String field) {
        List<Party> parties = parties(importRow, field);
        parties.forEach(party -> notImporter(field, party));
        return parties;
    }

    /** Keys are unique across authorities, and an import changes only its own. */
    void checkIsOwn(Party party) {
        boolean exists = party.isUser()
                ? organisation.user(party.key()).isPresent()
                : organisation.authorityOf(party).isPresent();
        if (exists && organisation.authorityOf(party).filter(authority::equals).isEmpty()) {
            throw Refusal.conflict("key_taken", Input.quoted(party.key()));
        }
    }

    /** A row that names neither a responsible nor a unit takes both from its case, and only then from the defaults. */
    Holder holder(ImportRow importRow, @Nullable Holder ofCase) {
        if (ofCase != null
                && importRow.cell("responsible").isEmpty()
                && importRow.cell("unit").isEmpty()) {
            notImporter("responsible", ofCase.responsible());
            return ofCase;
        }
        Party responsible = importRow
                .given("responsible")
                .map(text -> partyNameLookup.party("responsible", text, HOLDERS))
                .orElse(null);
        if (responsible == null) {
            String unit =
                    unit("unit", importRow.given("unit").orElseThrow(() -> Refusal.invalid("unit", "required.holder")));
            return new Holder(Party.unit(unit), unit);
        }
        notImporter("responsible", responsible);
        // The default unit is for rows that would have none. A responsible brings their own.
        String unit = importRow.cell("responsible").isEmpty() ? importRow.value("unit") : importRow.cell("unit");
        // An export can hold records that stayed behind when their responsible moved.
        if (importRow.mapping().isExport() && responsible.isUser() && !unit.isEmpty()) {
            return new Holder(responsible, unit("unit", unit));
        }
        return Holder.of(organisation, responsible, unit.isEmpty() ? null : unit("unit", unit));
    }

    private void notImporter(String field, Party party) {
        if (party.equals(importer.party())) {
            throw Refusal.invalid(field, "importer_named", Input.label(field));
        }
    }
}
