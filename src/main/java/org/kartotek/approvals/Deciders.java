package org.kartotek.approvals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.organisation.Organisation;

/** Who could decide a step, apart from deputies, who come and go. */
final class Deciders {
    private Deciders() {}

    /** The usernames of the party's members who pass the record's gates, apart from those left out. */
    static List<String> of(
            Organisation organisation, Party party, Predicate<Person> passesGates, Collection<String> leftOut) {
        return organisation.members(party).stream()
                .filter(passesGates)
                .map(Person::username)
                .filter(username -> !leftOut.contains(username))
                .toList();
    }

    /** The first undecided step that could have no decider of its own. {@code deciding} is taken to decide the step whose turn it is. */
    static Optional<StoredStep> stepWithout(
            Organisation organisation, LoadedApproval approval, RecordFacts record, Optional<String> deciding) {
        List<String> leftOut = new ArrayList<>(List.of(approval.row().madeBy));
        approval.steps().stream()
                .flatMap(step -> Stream.ofNullable(step.decidedBy))
                .forEach(leftOut::add);
        deciding.ifPresent(leftOut::add);
        List<StoredStep> open = approval.steps().stream()
                .filter(step -> step.decision == null)
                .skip(deciding.isPresent() ? 1 : 0)
                .toList();
        return ApprovalRules.firstWithoutDecider(open.stream()
                        .map(step -> of(
                                organisation,
                                step.party(),
                                member -> RecordRules.gates(member, record).isEmpty(),
                                leftOut))
                        .toList())
                .stream()
                .mapToObj(open::get)
                .findFirst();
    }
}
