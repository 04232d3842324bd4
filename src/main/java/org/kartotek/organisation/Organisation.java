package org.kartotek.organisation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.Change;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Value;

/** The whole organisation at one position in the change log. Only a write's own copy is ever changed. For a retired unit, team or group, only the name and the authority can be looked up. */
public final class Organisation {
    private final Map<String, Unit> units = new TreeMap<>();
    private final Map<String, User> users = new TreeMap<>();
    private final Map<Party, UserSet> sets = new TreeMap<>();
    private final Set<Party> retired = new HashSet<>();
    /** For each deputy, the users for whom they act now. */
    private final Map<String, SortedSet<String>> principals = new HashMap<>();

    private final Map<String, Person> people = new ConcurrentHashMap<>();
    private final Map<Party, List<Person>> members = new ConcurrentHashMap<>();

    public Organisation copy() {
        Organisation copy = new Organisation();
        copy.units.putAll(units);
        copy.users.putAll(users);
        copy.sets.putAll(sets);
        copy.retired.addAll(retired);
        copy.people.putAll(people);
        principals.forEach((deputy, own) -> copy.principals.put(deputy, new TreeSet<>(own)));
        return copy;
    }

    public void setDeputy(String principal, String deputy, boolean acting) {
        SortedSet<String> own = principals.computeIfAbsent(deputy, key -> new TreeSet<>());
        if (acting) {
            own.add(principal);
        } else {
            own.remove(principal);
        }
        people.remove(deputy);
        members.clear();
    }

    public void put(Unit unit) {
        units.put(unit.key(), unit);
    }

    public void put(User user) {
        users.put(user.username(), user);
        people.remove(user.username());
        people.keySet().removeAll(principals.keySet());
        members.clear();
    }

    public void put(UserSet set) {
        Optional.ofNullable(sets.put(set.party(), set))
                .ifPresent(before -> before.members().forEach(people::remove));
        set.members().forEach(people::remove);
        principals.keySet().forEach(people::remove);
        members.clear();
    }

    public void retire(Party party) {
        retired.add(party);
    }

    public boolean isRetired(Party party) {
        return retired.contains(party);
    }

    /** Whether the key is in use, or belongs to something retired. */
    public boolean isTaken(Party party) {
        return party.isUser()
                ? users.containsKey(party.key())
                : authorityOf(party).isPresent();
    }

    /** Returns the caller's account. It refuses one that is no longer active, and one that is for directory sync alone. */
    public User requireActor(Caller caller) {
        User user = requireAccount(caller);
        if (user.has(Role.DIRECTORY)) {
            throw Refusal.forbidden("directory_only");
        }
        return user;
    }

    /** As {@link #requireActor}, for what the directory's account may do too: sync, and look after its own way in. */
    public User requireAccount(Caller caller) {
        return user(caller.username()).filter(User::active).orElseThrow(Refusal::unauthenticated);
    }

    public Optional<Unit> unit(String key) {
        return Optional.ofNullable(units.get(key)).filter(unit -> !isRetired(unit.party()));
    }

    public Optional<User> user(String username) {
        return Optional.ofNullable(users.get(username));
    }

    /** A set is a team or a security group. */
    public Optional<UserSet> set(Party party) {
        return Optional.ofNullable(sets.get(party)).filter(set -> !isRetired(party));
    }

    public Stream<Unit> units() {
        return units.values().stream().filter(unit -> !isRetired(unit.party()));
    }

    public Stream<User> users() {
        return users.values().stream();
    }

    public Stream<UserSet> sets() {
        return sets.values().stream().filter(set -> !isRetired(set.party()));
    }

    /** Returns the user as the access rules take them, with those for whom they are deputy. */
    public Person person(User user) {
        return people.computeIfAbsent(
                user.username(),
                username -> personWithoutDeputyRights(user)
                        .deputyFor(principals.getOrDefault(username, Collections.emptySortedSet()).stream()
                                .flatMap(principal -> user(principal).stream())
                                .map(this::personWithoutDeputyRights)
                                .toList()));
    }

    private Person personWithoutDeputyRights(User user) {
        Set<Party> parties = new HashSet<>();
        parties.add(user.party());
        user.units().forEach(unit -> parties.add(Party.unit(unit)));
        sets().filter(set -> Collections.binarySearch(set.members(), user.username()) >= 0)
                .forEach(set -> parties.add(set.party()));
        if (user.authority() != null) {
            parties.add(Party.authority(user.authority()));
        }
        return new Person(user.username(), user.active() && !user.has(Role.DIRECTORY), user.limited(), parties);
    }

    /** The party's direct members, active or not. */
    public List<Person> members(Party party) {
        if (party.isUser()) {
            return usersIn(party).map(this::person).toList();
        }
        return members.computeIfAbsent(
                party, key -> usersIn(party).map(this::person).toList());
    }

    private Stream<User> usersIn(Party party) {
        return switch (party.kind()) {
            case USER -> user(party.key()).stream();
            case AUTHORITY -> users().filter(user -> party.key().equals(user.authority()));
            case UNIT -> users().filter(user -> user.units().contains(party.key()));
            case TEAM, GROUP ->
                set(party).stream().flatMap(set -> set.members().stream()).flatMap(member -> user(member).stream());
        };
    }

    public Optional<String> authorityOf(Party party) {
        return switch (party.kind()) {
            case USER -> user(party.key()).map(User::authority);
            case UNIT, AUTHORITY -> Optional.ofNullable(units.get(party.key())).map(Unit::authority);
            case TEAM, GROUP -> Optional.ofNullable(sets.get(party)).map(UserSet::authority);
        };
    }

    public String name(Party party) {
        Optional<String> name = switch (party.kind()) {
            case USER -> user(party.key()).map(User::name);
            case UNIT, AUTHORITY -> Optional.ofNullable(units.get(party.key())).map(Unit::name);
            case TEAM, GROUP -> Optional.ofNullable(sets.get(party)).map(UserSet::name);
        };
        return name.orElseGet(() -> switch (party.key()) {
            case Change.MAILBOX -> Messages.text("mailbox.actor");
            case Change.INSTALLATION -> Messages.text("trail.actor.installation");
            default -> party.key();
        });
    }

    public NamedParty named(Party party) {
        Optional<String> unit = party.isUser()
                ? user(party.key()).map(User::primaryUnit).map(key -> name(Party.unit(key)))
                : Optional.empty();
        return new NamedParty(
                party,
                name(party),
                isDeactivated(party)
                        ? Messages.text("user.deactivated")
                        : unit.orElseGet(() -> Messages.label(party.kind())));
    }

    public List<NamedParty> named(List<Party> parties) {
        return parties.stream().map(this::named).toList();
    }

    public Stream<Party> parties() {
        return Stream.of(users().map(User::party), units().map(Unit::party), sets().map(UserSet::party))
                .flatMap(parties -> parties);
    }

    public boolean isDeactivated(Party party) {
        return party.isUser()
                && !party.key().equals(Change.MAILBOX)
                && user(party.key()).filter(User::active).isEmpty();
    }

    public User requireVisibleUser(User actor, String username) {
        return user(username)
                .filter(user -> actor.reaches(user.authority()))
                .orElseThrow(() -> Refusal.notFound("user"));
    }

    /** Returns the named user. The actor must be that user, or an administrator who reaches them. */
    public User requireSelfOrAdministrator(User actor, String username) {
        User owner = requireVisibleUser(actor, username);
        if (!owner.equals(actor)) {
            actor.require(Role.ADMINISTRATOR);
        }
        return owner;
    }

    public Unit requireVisibleUnit(User actor, String key) {
        return unit(key).filter(unit -> actor.reaches(unit.authority())).orElseThrow(() -> Refusal.notFound("unit"));
    }

    public UserSet requireVisibleSet(User actor, Party party) {
        return set(party)
                .filter(set -> actor.reaches(set.authority()))
                .orElseThrow(() -> Refusal.notFound(party.kind().key()));
    }

    /** A retired key is not given out again, since the past would then seem to be about its new holder. */
    public void checkKeyIsUsable(User actor, Party party) {
        if (!authorityOf(party).map(actor::reaches).orElse(true)) {
            throw Refusal.conflict("key_taken", Input.quoted(party.key())).atField("key");
        }
        if (isRetired(party)) {
            throw Refusal.conflict("key_taken.retired", Input.quoted(party.key()))
                    .atField("key");
        }
    }

    /** Looks up the authority that a caller has named. A caller who reaches only one may leave it out. */
    public Unit requireAuthority(User actor, @Nullable String key) {
        List<Unit> matches = units().filter(unit -> unit.isAuthority()
                        && actor.reaches(unit.key())
                        && (key == null || unit.key().equals(key)))
                .toList();
        if (matches.size() == 1) {
            return matches.getFirst();
        }
        throw key == null
                ? Input.missing("authority")
                : Refusal.invalid("authority", "unknown_party.authority", Input.quoted(key));
    }

    /** Reads a party that a caller has named. One in another authority is refused just like an unknown one. */
    public Party requireParty(String field, @Nullable String text, String authority) {
        Party party = Input.party(field, text);
        if (isRetired(party) || !authorityOf(party).equals(Optional.of(authority))) {
            throw Input.unknownParty(field, party.toString());
        }
        return party;
    }

    public Party requireParty(Value<Party> given, String authority) {
        return requireParty(given.name(), given.text(), authority);
    }

    public List<Party> parties(Value<List<Party>> given, String authority) {
        return parties(given.name(), given.texts(), authority);
    }

    public List<Party> parties(String field, List<String> texts, String authority) {
        if (texts.size() > Limits.PARTIES) {
            throw Refusal.invalid(field, "too_long.parties", Input.label(field), Limits.PARTIES);
        }
        return texts.stream()
                .map(text -> requireParty(field, text, authority))
                .distinct()
                .sorted()
                .toList();
    }
}
