package org.kartotek.organisation.editing;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.StoredRetirement;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;

/** Retires units, teams and groups that are not in use, which changes nobody's access. They can no longer be listed or chosen, but keep their key and name for the audit trail and for reports of earlier moments. */
@Stateless
public class RetirementService {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private SetEditor sets;

    @Inject
    private PartyReferences references;

    @Inject
    private PartyUsers users;

    @Inject
    private ChangeLog log;

    @Writes
    public void retireUnit(Caller caller, String key, Precondition precondition) {
        Organisation organisation = organisations.current();
        User actor = organisation.requireActor(caller);
        Unit unit = organisation.requireVisibleUnit(actor, key);
        actor.require(Role.ADMINISTRATOR);
        precondition.check(unit.version());
        if (organisation.units().anyMatch(other -> key.equals(other.parent()))) {
            throw Refusal.conflict("in_use.units", unit.name());
        }
        if (!organisation.members(unit.party()).isEmpty()) {
            throw Refusal.conflict("in_use.members", unit.name());
        }
        if (organisation.sets().anyMatch(set -> set.authority().equals(key))) {
            throw Refusal.conflict("in_use.sets", unit.name());
        }
        checkIsNotNamed(unit.party(), unit.name());
        retire(actor, Action.UNIT_RETIRED, unit.authority(), unit.party());
    }

    /** The set's members are removed from it first. */
    @Writes
    public void retireSet(Caller caller, Party party, Precondition precondition) {
        Organisation organisation = organisations.current();
        User actor = organisation.requireActor(caller);
        UserSet set = organisation.requireVisibleSet(actor, party);
        actor.require(Role.ADMINISTRATOR);
        precondition.check(set.version());
        checkIsNotNamed(party, set.name());
        sets.removeAllMembers(actor.username(), set);
        retire(actor, Action.SET_RETIRED, set.authority(), party);
    }

    /** The refusal does not say which records or cases name the party, or how many, since an administrator may be unable to read them. */
    private void checkIsNotNamed(Party party, String name) {
        users.checkDoesNotNeed(party, name);
        if (references.isNamedByRecordOrCase(party)) {
            throw Refusal.conflict("in_use.named", name);
        }
    }

    private void retire(User actor, Action action, String authority, Party party) {
        log.change().log(actor.username(), action, LogTarget.party(authority, party), new Differences());
        entities.persist(new StoredRetirement(party));
        organisations.draft().retire(party);
    }
}
