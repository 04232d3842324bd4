package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.editing.OrganisationService;

/** Suggests parties as the user types. A field's value is the party as the API spells it, such as "user:anna". */
@Named
@RequestScoped
public class PartyPicker extends Picker {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    public List<String> suggest(String typed) {
        UIComponent field = UIComponent.getCurrentComponent(FacesContext.getCurrentInstance());
        return organisation.suggest(caller.get(), typed, kinds(field)).stream()
                .map(found -> found.party().toString())
                .toList();
    }

    public String name(String party) {
        return organisation.findNamed(caller.get(), party).map(NamedParty::name).orElse(party);
    }

    /** Matches a party by its name, its key, or the whole label of its suggestion. */
    @Override
    protected List<String> matches(UIComponent field, String submitted) {
        return matches(kinds(field), submitted);
    }

    List<String> matches(Set<Party.Kind> kinds, String submitted) {
        if (Party.parse(submitted).filter(party -> kinds.contains(party.kind())).isPresent()) {
            return List.of(submitted);
        }
        String wanted = TextFolding.comparableName(submitted);
        return kinds.stream()
                .flatMap(this::names)
                .filter(named -> isNamedBy(named.getKey(), TextFolding.comparableName(named.getValue()), wanted))
                .map(named -> named.getKey().toString())
                .toList();
    }

    @Override
    protected String labelOf(String party) {
        return organisation
                .findNamed(caller.get(), party)
                .map(found -> Messages.text("party.label", found.name(), found.detail()))
                .orElse(party);
    }

    @Override
    protected String noMatchKey() {
        return "unknown_party.typed";
    }

    private boolean isNamedBy(Party party, String name, String wanted) {
        return wanted.equals(party.key())
                || wanted.equals(name)
                || (wanted.startsWith(name) && wanted.equals(TextFolding.comparableName(labelOf(party.toString()))));
    }

    private Stream<Map.Entry<Party, String>> names(Party.Kind kind) {
        return switch (kind) {
            case USER -> organisation.users(caller.get()).stream().map(user -> Map.entry(user.party(), user.name()));
            case UNIT -> organisation.units(caller.get()).stream().map(unit -> Map.entry(unit.party(), unit.name()));
            default -> organisation.sets(caller.get(), kind).stream().map(set -> Map.entry(set.party(), set.name()));
        };
    }

    /** The field's {@code kinds} attribute lists the kinds of party that it takes. */
    private static Set<Party.Kind> kinds(UIComponent field) {
        String listed = String.valueOf(field.getAttributes().get("kinds"));
        return Arrays.stream(Party.Kind.values())
                .filter(kind -> listed.contains(kind.key()))
                .collect(Collectors.toSet());
    }
}
