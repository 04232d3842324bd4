package org.kartotek.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;

/**
 * Finds the transitions that can alter a person's right, so that a preview of a large change does not decide every record
 * for every user. It only narrows the search: the rules decide each transition that it finds.
 */
final class TransitionIndex {
    private final List<DryRun.Transition> transitions;
    private final Map<Party, List<Integer>> placesByParty = new HashMap<>();

    TransitionIndex(Collection<DryRun.Transition> all) {
        transitions = List.copyOf(all);
        for (int place = 0; place < transitions.size(); place++) {
            for (Party party : partiesAffected(transitions.get(place))) {
                placesByParty.computeIfAbsent(party, key -> new ArrayList<>()).add(place);
            }
        }
    }

    List<DryRun.Transition> canAffect(Person person) {
        BitSet places = new BitSet();
        Stream.concat(person.parties().stream(), person.principals().stream().map(Person::party))
                .forEach(party -> placesByParty.getOrDefault(party, List.of()).forEach(places::set));
        return places.stream().mapToObj(transitions::get).toList();
    }

    /** Nobody has a right without a grant. While the restrictions stay, only a grant that comes or goes can matter. */
    private static Set<Party> partiesAffected(DryRun.Transition transition) {
        RecordFacts after = transition.after();
        RecordFacts before = transition.before().orElse(null);
        List<Grant> grantsBefore = before == null ? List.of() : RecordRules.grants(before);
        List<Grant> grantsAfter = RecordRules.grants(after);
        boolean sameRestrictions = before != null
                && before.restriction().equals(after.restriction())
                && before.inherited().equals(after.inherited());
        return Stream.concat(grantsBefore.stream(), grantsAfter.stream())
                .filter(grant -> !sameRestrictions || !grantsBefore.contains(grant) || !grantsAfter.contains(grant))
                .map(Grant::party)
                .collect(Collectors.toSet());
    }
}
