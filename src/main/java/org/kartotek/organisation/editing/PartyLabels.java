package org.kartotek.organisation.editing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;

/** Names parties for pickers, with enough detail to tell namesakes apart. */
@ApplicationScoped
public class PartyLabels {

    /** The parties that have the name of another of their kind in their authority, and those that have its unit too. */
    private record Namesakes(Organisation organisation, Set<Party> byName, Set<Party> byNameAndUnit) {}

    private volatile @Nullable Namesakes known;

    /** A user has their unit, and a unit its parent. Where that is not enough, the key is added. */
    NamedParty of(Organisation organisation, Party party) {
        NamedParty named = organisation.named(party);
        String detail = parentOf(organisation, party)
                .map(parent -> Messages.text("party.unitIn", organisation.name(Party.unit(parent))))
                .orElse(named.detail());
        return new NamedParty(
                party,
                named.name(),
                namesakes(organisation).byNameAndUnit().contains(party) ? detail + ", " + party.key() : detail);
    }

    boolean hasNamesake(Organisation organisation, Party party) {
        return namesakes(organisation).byName().contains(party);
    }

    @SuppressWarnings("ReferenceEquality") // Each change to the organisation makes a new object.
    private Namesakes namesakes(Organisation organisation) {
        Namesakes found = known;
        if (found == null || found.organisation() != organisation) {
            Set<Party> byName = alike(organisation.parties(), party -> nameOf(organisation, party));
            found = new Namesakes(
                    organisation,
                    byName,
                    alike(byName.stream(), party -> List.of(nameOf(organisation, party), unitOf(organisation, party))));
            known = found;
        }
        return found;
    }

    private static Set<Party> alike(Stream<Party> parties, Function<Party, Object> by) {
        return parties.collect(Collectors.groupingBy(by)).values().stream()
                .filter(group -> group.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private static Object nameOf(Organisation organisation, Party party) {
        return List.of(
                organisation.authorityOf(party), party.kind(), TextFolding.comparableName(organisation.name(party)));
    }

    private static Optional<String> unitOf(Organisation organisation, Party party) {
        Optional<String> key = party.isUser()
                ? organisation.user(party.key()).filter(User::active).map(User::primaryUnit)
                : parentOf(organisation, party);
        return key.map(unit -> organisation.name(Party.unit(unit)));
    }

    private static Optional<String> parentOf(Organisation organisation, Party party) {
        return party.kind() == Party.Kind.UNIT ? organisation.unit(party.key()).map(Unit::parent) : Optional.empty();
    }
}
