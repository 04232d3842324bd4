package org.kartotek.access;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The one decision: the highest grant if every gate is passed, and otherwise none. */
public final class RecordRules {
    private RecordRules() {}

    public static Decision decide(Person person, RecordFacts record) {
        List<Grant> all = grants(record);
        List<Grant> grants = new ArrayList<>();
        for (Grant grant : all) {
            if (person.isIn(grant.party())) {
                grants.add(grant);
            }
        }
        person.principals()
                .forEach(principal -> asDeputy(principal, record, all).ifPresent(grants::add));
        Right highest = Right.NONE;
        for (Grant grant : grants) {
            highest = highest.max(grant.right());
        }
        List<Gate> gates = gates(person, record);
        return new Decision(gates.isEmpty() ? highest : Right.NONE, grants, gates);
    }

    /** Every grant on the record, whoever it goes to. In the bin it has none. */
    public static List<Grant> grants(RecordFacts record) {
        if (record.binned()) {
            return List.of();
        }
        List<Grant> grants = new ArrayList<>();
        grants.add(new Grant(Reason.RESPONSIBLE, record.responsible(), Right.FULL_WRITE, null));
        if (record.level() != Level.INVOLVED) {
            grants.add(new Grant(Reason.LEVEL, Party.unit(record.unit()), Right.FULL_WRITE, null));
        }
        if (record.level() == Level.ALL) {
            grants.add(new Grant(Reason.LEVEL, Party.authority(record.authority()), Right.READ, null));
        }
        grants.addAll(record.stored());
        return grants;
    }

    /** The gates that block the person. */
    public static List<Gate> gates(Person person, RecordFacts record) {
        List<Gate> gates = new ArrayList<>();
        if (!person.active()) {
            gates.add(Gate.INACTIVE);
        }
        if (!person.isIn(Party.authority(record.authority()))) {
            gates.add(Gate.AUTHORITY);
        }
        if (!record.restriction().admits(person)) {
            gates.add(Gate.RECORD_RESTRICTION);
        }
        if (!record.inherited().admits(person)) {
            gates.add(Gate.CASE_RESTRICTION);
        }
        if (person.limited() && !isRestricted(record) && !record.responsible().equals(person.party())) {
            gates.add(Gate.LIMITED_USER);
        }
        return gates;
    }

    public static boolean isRestricted(RecordFacts record) {
        return record.restriction().applies() || record.inherited().applies();
    }

    /** Whether the gates block every one of these people, as they do if there are none. */
    public static boolean locksOut(Collection<Person> people, RecordFacts record) {
        return people.stream().noneMatch(person -> gates(person, record).isEmpty());
    }

    /** Whether none of these people could reallocate the record. */
    public static boolean isStranded(Collection<Person> people, RecordFacts record) {
        return people.stream()
                .noneMatch(person -> decide(person, record.restored()).right() == Right.FULL_WRITE);
    }

    /** A deputy gets what was granted to a principal by name, where that principal passes the gates. */
    private static Optional<Grant> asDeputy(Person principal, RecordFacts record, List<Grant> all) {
        return all.stream()
                .filter(grant -> grant.party().equals(principal.party()))
                .map(Grant::right)
                .reduce(Right::max)
                .filter(right -> gates(principal, record).isEmpty())
                .map(right -> new Grant(Reason.DEPUTY, principal.party(), right, null));
    }
}
