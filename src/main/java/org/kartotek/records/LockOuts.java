package org.kartotek.records;

import java.util.List;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Directory;

/** Refuses a change that would shut out the user who makes it, or the responsible. */
final class LockOuts {
    private LockOuts() {}

    static void check(Viewer viewer, RecordFacts after) {
        checkResponsible(viewer.directory(), after);
        check(viewer.directory(), viewer.user().party(), after);
    }

    /** The restriction of a new case is still in the user's hands, so the remedy is to add to it. */
    static void checkFirstRecord(Viewer viewer, RecordFacts after) {
        List<Person> responsible = viewer.directory().members(after.responsible());
        if (RecordRules.locksOut(responsible, after)
                && !RecordRules.locksOut(responsible, after.inheriting(Restriction.NONE))) {
            throw Refusal.conflict(
                            "would_lock_out.firstRecord", viewer.directory().name(after.responsible()))
                    .at("restriction")
                    .remedy(after.responsible());
        }
        check(viewer, after);
    }

    static void checkResponsible(Directory directory, RecordFacts after) {
        check(directory, after.responsible(), after);
    }

    static void check(Viewer viewer, CaseDetails after) {
        check(viewer.directory(), viewer.user().party(), after);
        checkResponsible(viewer.directory(), after);
    }

    static void checkResponsible(Directory directory, CaseDetails after) {
        check(directory, after.responsible(), after);
    }

    private static void check(Directory directory, Party party, RecordFacts after) {
        List<Person> people = directory.members(party);
        if (!RecordRules.locksOut(people, after)) {
            return;
        }
        Gate gate = RecordRules.gates(activeMember(directory, party), after).getFirst();
        Refusal refusal = Refusal.conflict("would_lock_out." + gate.key(), directory.name(party));
        throw gate == Gate.CASE_RESTRICTION
                ? refusal.at("case")
                : refusal.at("restriction").remedy(party);
    }

    private static void check(Directory directory, Party party, CaseDetails after) {
        if (directory.members(party).stream()
                .noneMatch(person -> person.active() && after.restriction().admits(person))) {
            activeMember(directory, party);
            throw Refusal.conflict("would_lock_out.case", directory.name(party))
                    .at("restriction")
                    .remedy(party);
        }
    }

    /** With no active member, widening a restriction would not help, so that is said instead. */
    private static Person activeMember(Directory directory, Party party) {
        return directory.members(party).stream()
                .filter(Person::active)
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                                party.isUser() ? "would_lock_out.inactive" : "would_lock_out.empty",
                                directory.name(party))
                        .at("responsible"));
    }
}
