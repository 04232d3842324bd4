package org.kartotek.organisation.editing;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;

/** Everyone can look up their own authority's organisation; administrators change it. */
@Stateless
public class OrganisationService {
    private static final int SUGGESTIONS = 20;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private UnitEditor unitEditor;

    @Inject
    private SetEditor setEditor;

    @Reads
    public User currentUser(Caller caller) {
        return organisations.current().requireActor(caller);
    }

    @Reads
    public void requireRole(Caller caller, Role role) {
        currentUser(caller).require(role);
    }

    @Reads
    public List<Unit> units(Caller caller) {
        User actor = currentUser(caller);
        return organisations
                .current()
                .units()
                .filter(unit -> actor.reaches(unit.authority()))
                .toList();
    }

    @Reads
    public Unit unit(Caller caller, String key) {
        return organisations.current().requireVisibleUnit(currentUser(caller), key);
    }

    @Reads
    public List<User> users(Caller caller) {
        User actor = currentUser(caller);
        return organisations
                .current()
                .users()
                .filter(user -> actor.reaches(user.authority()))
                .toList();
    }

    @Reads
    public User user(Caller caller, String username) {
        return organisations.current().requireVisibleUser(currentUser(caller), username);
    }

    @Reads
    public List<UserSet> sets(Caller caller, Party.Kind kind) {
        User actor = currentUser(caller);
        return organisations
                .current()
                .sets()
                .filter(set -> set.party().kind() == kind && actor.reaches(set.authority()))
                .toList();
    }

    @Reads
    public UserSet set(Caller caller, Party party) {
        return organisations.current().requireVisibleSet(currentUser(caller), party);
    }

    /** Finds parties of these kinds whose name or key contains the text, for pickers. Deactivated users come last. */
    @Reads
    public List<NamedParty> suggest(Caller caller, String text, Set<Party.Kind> kinds) {
        User actor = currentUser(caller);
        Organisation organisation = organisations.current();
        String wanted = TextFolding.fold(text.strip());
        return organisation
                .parties()
                .filter(party -> kinds.contains(party.kind()) && isVisible(actor, party))
                .filter(party -> party.key().contains(wanted)
                        || TextFolding.fold(organisation.name(party)).contains(wanted))
                .sorted(Comparator.comparing(organisation::isDeactivated)
                        .thenComparing(party -> TextFolding.sortKey(organisation.name(party))))
                .limit(SUGGESTIONS)
                .map(organisation::named)
                .toList();
    }

    @Reads
    public Optional<NamedParty> findNamed(Caller caller, String party) {
        User actor = currentUser(caller);
        return Party.parse(party).filter(found -> isVisible(actor, found)).map(organisations.current()::named);
    }

    @Writes
    public SaveResult<Unit> saveUnit(Caller caller, String key, UnitChange change, Precondition precondition) {
        User actor = currentUser(caller);
        actor.require(Role.ADMINISTRATOR);
        precondition.check(organisations
                .current()
                .unit(key)
                .filter(unit -> actor.reaches(unit.authority()))
                .map(Unit::version));
        return unitEditor.save(actor, key, change);
    }

    @Writes
    public SaveResult<UserSet> saveSet(Caller caller, Party party, SetChange change, Precondition precondition) {
        User actor = currentUser(caller);
        actor.require(Role.ADMINISTRATOR);
        precondition.check(organisations
                .current()
                .set(party)
                .filter(set -> actor.reaches(set.authority()))
                .map(UserSet::version));
        return setEditor.save(actor, party, change);
    }

    private boolean isVisible(User actor, Party party) {
        return organisations.current().authorityOf(party).filter(actor::reaches).isPresent();
    }
}
