package org.kartotek.imports;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.imports.mapping.UnknownValues;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.model.CaseDetails;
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
    private final @Nullable BiFunction<String, UnitChange, Unit> unitCreator;

    /** With a {@code unitCreator}, a unit that a row names is created if it is unknown. Without one, the row has a problem. */
    TargetAuthority(
            User importer,
            String authority,
            Organisation organisation,
            @Nullable BiFunction<String, UnitChange, Unit> unitCreator,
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
        Unit unit = unitCreator.apply(key, UnitChange.of(text, authority));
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

    /** Chooses the authority to import into. An export of units may name one that does not exist yet, and the authority's own row then creates it. */
    static String choose(
            Organisation organisation, User importer, ImportKind kind, @Nullable String named, List<String> exported) {
        String key = named == null && exported.size() == 1 ? exported.getFirst() : named;
        if (key != null
                && kind == ImportKind.UNITS
                && exported.contains(key)
                && importer.authority() == null
                && organisation.unit(key).isEmpty()) {
            return key;
        }
        if (named == null && key != null) {
            // An export from another installation goes into the importer's own authority.
            Optional<Unit> unit = organisation.unit(key);
            if (unit.isEmpty() || !importer.reaches(unit.get().authority())) {
                key = null;
            }
        }
        return organisation.requireAuthority(importer, key).key();
    }

    void checkLockOut(RecordFacts facts) {
        if (!hasNoMembersYet(facts.responsible())) {
            LockOutCheck.checkResponsible(organisation, facts);
        }
    }

    void checkLockOut(CaseDetails details) {
        if (!hasNoMembersYet(details.responsible())) {
            LockOutCheck.checkResponsible(organisation, details);
        }
    }

    /** A unit or set with no members is let through, since records are often imported before the users are. */
    private boolean hasNoMembersYet(Party responsible) {
        return !responsible.isUser() && organisation.members(responsible).isEmpty();
    }
}
