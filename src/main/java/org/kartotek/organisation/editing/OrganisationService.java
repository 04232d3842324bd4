package org.kartotek.organisation.editing;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    /** One more than a picker shows, so that it can say that there are more. */
    private static final int SUGGESTIONS = 21;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private PartyLabels labels;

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

    /**
     * Finds parties of these kinds for pickers. Each typed word must be in the name, the key or the unit. Those whose name
     * has the whole text come first, and deactivated users last.
     */
    @Reads
    public List<NamedParty> suggest(Caller caller, String text, Set<Party.Kind> kinds) {
        User actor = currentUser(caller);
        Organisation organisation = organisations.current();
        String wanted = TextFolding.sortKey(text.strip(), false);
        List<String> words = List.of(wanted.split("[\\s(),]+", -1));
        return organisation
                .parties()
                .filter(party -> kinds.contains(party.kind()) && isVisible(organisation, actor, party))
                .map(party -> labels.of(organisation, party))
                .filter(named -> hasWords(named, words))
                .sorted(Comparator.comparing((NamedParty named) -> organisation.isDeactivated(named.party()))
                        .thenComparing(named ->
                                !TextFolding.sortKey(named.name(), false).startsWith(wanted))
                        .thenComparing(named ->
                                !TextFolding.sortKey(named.name(), false).contains(wanted))
                        .thenComparing(named -> TextFolding.sortKey(named.name())))
                .limit(SUGGESTIONS)
                .toList();
    }

    @Reads
    public Optional<NamedParty> findNamed(Caller caller, String party) {
        User actor = currentUser(caller);
        Organisation organisation = organisations.current();
        return Party.parse(party)
                .filter(found -> isVisible(organisation, actor, found))
                .map(found -> labels.of(organisation, found));
    }

    /** For each party that has a namesake, what tells it from them. The answer holds for the organisation as it is now. */
    @Reads
    public Function<Party, Optional<String>> namesakeDetails(Caller caller) {
        User actor = currentUser(caller);
        Organisation organisation = organisations.current();
        return party -> Optional.of(party)
                .filter(asked -> isVisible(organisation, actor, asked) && labels.hasNamesake(organisation, asked))
                .map(asked -> labels.of(organisation, asked).detail());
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

    /** The unit narrows a search by name, but does not find all its members by itself. */
    private static boolean hasWords(NamedParty named, List<String> words) {
        String own = TextFolding.sortKey(named.name() + " " + named.party().key(), false);
        return own.contains(words.getFirst())
                && words.stream().allMatch((own + " " + TextFolding.sortKey(named.detail(), false))::contains);
    }

    private static boolean isVisible(Organisation organisation, User actor, Party party) {
        return organisation.authorityOf(party).filter(actor::reaches).isPresent();
    }
}
