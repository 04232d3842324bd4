package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.OrganisationService;

/** Suggests parties as the user types. A field's value is the party as routes spell it. */
@Named
@RequestScoped
public class PartyPicker {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    /** The component's {@code kinds} attribute lists the kinds of party that it takes. */
    public List<String> suggest(String typed) {
        String kinds = String.valueOf(UIComponent.getCurrentComponent(FacesContext.getCurrentInstance())
                .getAttributes()
                .get("kinds"));
        Set<Party.Kind> wanted = Arrays.stream(Party.Kind.values())
                .filter(kind -> kinds.contains(kind.key()))
                .collect(Collectors.toSet());
        return organisation.suggest(caller.get(), typed, wanted).stream()
                .map(found -> found.party().toString())
                .toList();
    }

    public String label(@Nullable String party) {
        return party == null || party.isEmpty()
                ? ""
                : organisation
                        .named(caller.get(), party)
                        .map(found -> Messages.text("party.label", found.name(), found.detail()))
                        .orElse(party);
    }

    public String name(String party) {
        return organisation.named(caller.get(), party).map(NamedParty::name).orElse(party);
    }
}
