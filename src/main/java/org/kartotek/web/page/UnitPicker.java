package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.component.UIComponent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.editing.OrganisationService;

/** Suggests units as the user types. A field's value is the unit's key. */
@Named
@RequestScoped
public class UnitPicker extends Picker {

    private static final Set<Party.Kind> UNITS = Set.of(Party.Kind.UNIT);

    @Inject
    private OrganisationService organisation;

    @Inject
    private PartyPicker parties;

    @Inject
    private CurrentCaller caller;

    public List<String> suggest(String typed) {
        return organisation.suggest(caller.get(), typed, UNITS).stream()
                .map(found -> found.party().key())
                .toList();
    }

    /** A picked value is a key, and must not be taken for another unit's name. */
    @Override
    protected List<String> matches(UIComponent field, String submitted) {
        boolean picked = !submitted.equals(Navigation.parameter(field.getClientId() + "_input"));
        return picked
                ? List.of(submitted)
                : parties.matches(UNITS, submitted).stream()
                        .map(party -> Party.of(party).key())
                        .toList();
    }

    @Override
    protected String labelOf(String key) {
        return organisation
                .findNamed(caller.get(), "unit:" + key)
                .map(found -> Messages.text("party.label", found.name(), found.detail()))
                .orElse(key);
    }

    @Override
    protected String noMatchKey() {
        return "unknown_party.typed";
    }
}
