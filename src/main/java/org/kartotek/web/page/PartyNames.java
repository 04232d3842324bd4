package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.editing.OrganisationService;

/** Names people and units on a page so that namesakes can be told apart. */
@Named
@RequestScoped
public class PartyNames {

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private @Nullable Function<Party, Optional<String>> details;

    /** The name alone, unless another party has it too. */
    public String of(@Nullable NamedParty named) {
        return named == null
                ? ""
                : detailOfNamesake(named)
                        .map(detail -> Messages.text("party.label", named.name(), detail))
                        .orElse(named.name());
    }

    /** For the line below a name. */
    public String detail(NamedParty named) {
        return detailOfNamesake(named).orElse(named.detail());
    }

    private Optional<String> detailOfNamesake(NamedParty named) {
        if (details == null) {
            details = organisation.namesakeDetails(caller.get());
        }
        return details.apply(named.party());
    }
}
