package org.kartotek.records;

import java.util.List;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.CaseDetails;

/** Refuses a change that would shut out the user who makes it, or the responsible. */
public final class LockOutCheck {
    private LockOutCheck() {}

    static void check(Viewer viewer, RecordFacts after) {
        checkResponsible(viewer.organisation(), after);
        check(viewer.organisation(), viewer.user().party(), after);
    }

    /** The user is still filling in the new case, so the refusal offers to add the responsible to its restriction. */
    public static void checkFirstRecord(Viewer viewer, RecordFacts after) {
        List<Person> responsible = viewer.organisation().members(after.responsible());
        if (RecordRules.locksOut(responsible, after)
                && !RecordRules.locksOut(responsible, after.inheriting(Restriction.NONE))) {
            throw Refusal.conflict(
                            "would_lock_out.firstRecord", viewer.organisation().name(after.responsible()))
                    .atField("restriction")
                    .remedy(after.responsible());
        }
        check(viewer, after);
    }

    public static void checkResponsible(Organisation organisation, RecordFacts after) {
        check(organisation, after.responsible(), after);
    }

    public static void check(Viewer viewer, CaseDetails after) {
        check(viewer.organisation(), viewer.user().party(), after);
        checkResponsible(viewer.organisation(), after);
    }

    public static void checkResponsible(Organisation organisation, CaseDetails after) {
        check(organisation, after.responsible(), after);
    }

    private static void check(Organisation organisation, Party party, RecordFacts after) {
        List<Person> people = organisation.members(party);
        if (!RecordRules.locksOut(people, after)) {
            return;
        }
        Gate gate = RecordRules.gates(activeMember(organisation, party), after).getFirst();
        Refusal refusal = Refusal.conflict("would_lock_out." + gate.key(), organisation.name(party));
        throw gate == Gate.CASE_RESTRICTION
                ? refusal.atField("case")
                : refusal.atField("restriction").remedy(party);
    }

    private static void check(Organisation organisation, Party party, CaseDetails after) {
        if (organisation.members(party).stream()
                .noneMatch(person -> person.active() && after.restriction().admits(person))) {
            activeMember(organisation, party);
            throw Refusal.conflict("would_lock_out.case", organisation.name(party))
                    .atField("restriction")
                    .remedy(party);
        }
    }

    /** With no active member, widening a restriction would not help, so that is said instead. */
    private static Person activeMember(Organisation organisation, Party party) {
        return organisation.members(party).stream()
                .filter(Person::active)
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                                party.isUser() ? "would_lock_out.inactive" : "would_lock_out.empty",
                                organisation.name(party))
                        .atField("responsible"));
    }
}
