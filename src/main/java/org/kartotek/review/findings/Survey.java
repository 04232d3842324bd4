package org.kartotek.review.findings;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.common.Source;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;
import org.kartotek.records.Catalogue;
import org.kartotek.review.Moment;
import org.kartotek.review.UnitTally;
import org.kartotek.search.RecordsAt;

/** One look at an authority. It finds the ids behind each concern when they are first asked for. */
final class Survey {
    /** What counts as unused, and as many. */
    record Thresholds(int unusedDays, int manyReaders) {}

    /** Everything that takes a read, which a long survey must not hold. */
    interface Reader {
        Source<ShareState> shares(BitSet records);

        Source<Catalogue.CaseEntry> cases();

        List<Long> administratorActions();

        List<Long> deputyActions();
    }

    record ShareState(long id, long recordId, boolean sharerReads, Instant lastUsedOrMade) {}

    final Directory directory;
    final Moment moment;
    final String authority;
    final List<Person> people;
    final List<UserSet> sets;

    private final RecordsAt records;
    private final Thresholds thresholds;
    private final Reader reader;
    private final Map<Concern, BitSet> found = new EnumMap<>(Concern.class);
    private final BitSet sharedRecordsOfConcern = new BitSet();

    Survey(
            Directory directory,
            Moment moment,
            String authority,
            RecordsAt records,
            Thresholds thresholds,
            Reader reader) {
        this.directory = directory;
        this.moment = moment;
        this.authority = authority;
        this.records = records;
        this.thresholds = thresholds;
        this.reader = reader;
        this.people = moment.members(Party.authority(authority)).stream()
                .filter(Person::active)
                .toList();
        this.sets = directory
                .sets()
                .filter(set -> set.authority().equals(authority))
                .toList();
    }

    /** Ids of records, cases, shares or log entries, as the concern has it. An empty group's is its place in the sets, from 1. */
    BitSet ids(Concern concern) {
        if (!found.containsKey(concern)) {
            switch (concern) {
                case UNREACHABLE_RECORD, WIDELY_READ -> countReaders();
                case SHARER_LOST_ACCESS, UNUSED_SHARE -> checkShares();
                case UNREACHABLE_CASE -> checkCases();
                case ABSENT_RESPONSIBLE ->
                    directory.users().forEach(user -> of(concern).or(heldInVain(user)));
                case EMPTY_GROUP ->
                    IntStream.range(0, sets.size())
                            .filter(place -> people.stream()
                                    .noneMatch(person ->
                                            person.isIn(sets.get(place).party())))
                            .forEach(place -> of(concern).set(place + 1));
                case DEPUTY_ACTION ->
                    reader.deputyActions().forEach(sequence -> of(concern).set(Math.toIntExact(sequence)));
                case ADMINISTRATOR_ACTION ->
                    reader.administratorActions()
                            .forEach(sequence -> of(concern).set(Math.toIntExact(sequence)));
            }
        }
        return of(concern);
    }

    /** How many of each unit's records have a finding. */
    Map<NamedParty, Long> recordsByUnit() {
        BitSet affected = new BitSet();
        Stream.of(Concern.UNREACHABLE_RECORD, Concern.ABSENT_RESPONSIBLE, Concern.WIDELY_READ)
                .map(this::ids)
                .forEach(affected::or);
        ids(Concern.UNUSED_SHARE);
        affected.or(sharedRecordsOfConcern);
        return new UnitTally(
                        records,
                        directory
                                .units()
                                .filter(unit -> unit.authority().equals(authority))
                                .map(unit -> directory.named(unit.party()))
                                .toList())
                .count(affected);
    }

    private BitSet of(Concern concern) {
        return found.computeIfAbsent(concern, key -> new BitSet());
    }

    private void countReaders() {
        BitSet unread = of(Concern.UNREACHABLE_RECORD);
        BitSet many = of(Concern.WIDELY_READ);
        unread.or(records.ofAuthority(authority));
        BitSet restricted = records.restricted();
        int[] readers = new int[restricted.length()];
        for (Person person : people) {
            BitSet readable = records.readable(person);
            unread.andNot(readable);
            readable.and(restricted);
            readable.stream().forEach(id -> many.set(id, ++readers[id] >= thresholds.manyReaders()));
        }
    }

    private BitSet heldInVain(User user) {
        BitSet ids = records.heldOutside(user.party(), user.active() ? user.units() : List.of());
        if (!ids.isEmpty() && !authority.equals(user.authority())) {
            ids.and(records.ofAuthority(authority));
        }
        return ids;
    }

    private void checkShares() {
        BitSet shared = records.shared();
        shared.and(records.ofAuthority(authority));
        BitSet orphaned = of(Concern.SHARER_LOST_ACCESS);
        BitSet unused = of(Concern.UNUSED_SHARE);
        Instant cutoff = moment.at().minus(Duration.ofDays(thresholds.unusedDays()));
        reader.shares(shared).batches().flatMap(List::stream).forEach(share -> {
            int id = Math.toIntExact(share.id());
            orphaned.set(id, !share.sharerReads());
            unused.set(id, share.lastUsedOrMade().isBefore(cutoff));
            if (orphaned.get(id) || unused.get(id)) {
                sharedRecordsOfConcern.set(Math.toIntExact(share.recordId()));
            }
        });
    }

    private void checkCases() {
        Map<Integer, CaseFacts> closedToAll = new HashMap<>();
        reader.cases()
                .batches()
                .flatMap(List::stream)
                .forEach(entry -> closedToAll.put(Math.toIntExact(entry.id()), entry.facts()));
        for (Iterator<Person> next = people.iterator(); next.hasNext() && !closedToAll.isEmpty(); ) {
            Person person = next.next();
            BitSet reached = records.casesReached(person);
            closedToAll
                    .entrySet()
                    .removeIf(entry -> CaseRules.opens(person, entry.getValue(), () -> reached.get(entry.getKey())));
        }
        closedToAll.keySet().forEach(of(Concern.UNREACHABLE_CASE)::set);
    }
}
