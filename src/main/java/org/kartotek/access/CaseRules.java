package org.kartotek.access;

import java.util.function.BooleanSupplier;

/** Who can open and edit a case. A case grants nothing on its records. */
public final class CaseRules {
    private CaseRules() {}

    /** Whether the person can read a record on the case is asked only when it matters. */
    public static boolean opens(Person person, CaseFacts facts, BooleanSupplier readsARecord) {
        if (!admits(person, facts)) {
            return false;
        }
        return facts.hasHeldRecord() ? readsARecord.getAsBoolean() : person.isIn(facts.responsible());
    }

    public static boolean admits(Person person, CaseFacts facts) {
        return person.active()
                && person.isIn(Party.authority(facts.authority()))
                && facts.restriction().admits(person);
    }

    /** For a person who can open the case. */
    public static boolean edits(Person person, CaseFacts facts) {
        return person.isIn(facts.responsible()) || facts.managers().stream().anyMatch(person::isIn);
    }

    /** A restriction lets a limited user in, so setting one could raise their own right. */
    public static boolean maySetRestriction(Person person) {
        return !person.limited();
    }
}
