package org.kartotek.review.findings;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.review.ReportMoment;

/** Works out one authority's findings at one moment. Each kind is worked out when it is first asked for. */
final class FindingsCalculator {
    /** After how many days a share is unused, and with how many readers a restricted record is widely read. */
    record Thresholds(int unusedDays, int manyReaders) {}

    /**
     * The calculator's queries. Each is a short read of its own, since one read must not last for the whole
     * calculation.
     */
    interface Reader {
        /** The last change that was made before that moment. */
        long changeBefore(Instant moment);

        /** Who has opened each record since then. */
        Map<Integer, Set<String>> openedSince(Instant moment);

        PagedSource<CaseEntry> cases(BitSet ids);

        List<Long> administratorActions();

        List<Long> deputyActions();

        /** The findings of one of the two kinds about misuse. */
        List<Finding> misuse(FindingKind kind);
    }

    final Organisation organisation;
    final ReportMoment moment;
    final String authority;
    final List<Person> people;
    final List<UserSet> sets;

    final FindingScope scope;
    private final AccessSnapshot records;
    private final Thresholds thresholds;
    private final Reader reader;
    private final Map<FindingKind, BitSet> found = new EnumMap<>(FindingKind.class);
    private final Map<FindingKind, List<Finding>> misuse = new EnumMap<>(FindingKind.class);
    private final BitSet recordsWithShareFinding = new BitSet();
    private final BitSet readByAnyone = new BitSet();

    FindingsCalculator(
            Organisation organisation,
            ReportMoment moment,
            FindingScope scope,
            AccessSnapshot records,
            Thresholds thresholds,
            Reader reader) {
        this.organisation = organisation;
        this.moment = moment;
        this.scope = scope;
        this.authority = scope.authority();
        this.records = records;
        this.thresholds = thresholds;
        this.reader = reader;
        this.people = moment.members(Party.authority(authority)).stream()
                .filter(Person::active)
                .toList();
        this.sets = organisation
                .sets()
                .filter(set -> set.authority().equals(authority))
                .toList();
    }

    /**
     * The ids of records, cases, shares or log entries, depending on the kind. For an empty group it is the position in {@link #sets}, and for misuse that in {@link #misuse}, from 1.
     */
    BitSet ids(FindingKind kind) {
        if (!found.containsKey(kind) && scope.has(kind)) {
            switch (kind) {
                case UNREACHABLE_RECORD, WIDELY_READ, SHARER_LOST_ACCESS -> findByReaders();
                case UNUSED_SHARE -> findUnusedShares();
                case UNREACHABLE_CASE -> findUnreachableCases();
                case ABSENT_RESPONSIBLE ->
                    organisation.users().forEach(user -> resultFor(kind).or(withAbsentResponsible(user)));
                case EMPTY_GROUP -> findEmptyGroups();
                case UNUSUAL_READING, MASS_DOWNLOAD ->
                    resultFor(kind).set(1, misuse(kind).size() + 1);
                case DEPUTY_ACTION ->
                    reader.deputyActions().forEach(sequence -> resultFor(kind).set(Math.toIntExact(sequence)));
                case ADMINISTRATOR_ACTION ->
                    reader.administratorActions()
                            .forEach(sequence -> resultFor(kind).set(Math.toIntExact(sequence)));
            }
        }
        return resultFor(kind);
    }

    List<Finding> misuse(FindingKind kind) {
        return misuse.computeIfAbsent(kind, reader::misuse);
    }

    /** How many of each unit's records have a finding. */
    Map<NamedParty, Long> recordsByUnit() {
        BitSet affected = new BitSet();
        Stream.of(FindingKind.UNREACHABLE_RECORD, FindingKind.ABSENT_RESPONSIBLE, FindingKind.WIDELY_READ)
                .map(this::ids)
                .forEach(affected::or);
        ids(FindingKind.UNUSED_SHARE); // Completes recordsWithShareFinding.
        affected.or(recordsWithShareFinding);
        Map<NamedParty, Long> byUnit = new LinkedHashMap<>();
        new TreeMap<>(records.countByUnit(authority, affected))
                .forEach((unit, count) -> byUnit.put(organisation.named(unit), count));
        return byUnit;
    }

    private BitSet resultFor(FindingKind kind) {
        return found.computeIfAbsent(kind, key -> new BitSet());
    }

    /** Finds the three kinds that need every person's readable records, in one pass over the people. */
    private void findByReaders() {
        BitSet all = (BitSet) scope.records().clone();
        BitSet widelyRead = resultFor(FindingKind.WIDELY_READ);
        BitSet sharerLostAccess = resultFor(FindingKind.SHARER_LOST_ACCESS);
        BitSet undecided = records.restricted();
        undecided.and(all);
        int[] readers = new int[undecided.length()];
        for (String username : moment.people().states().keySet()) {
            Person person = moment.person(username);
            BitSet readable = person.isIn(Party.authority(authority)) ? records.readable(person) : new BitSet();
            // An importer never had access, so the participants that came with a record have no sharer to lose it.
            records.forEachShareBy(person.party(), (share, record, made, party, imported) -> {
                if (!readable.get(record) && !imported && all.get(record)) {
                    sharerLostAccess.set(share);
                    recordsWithShareFinding.set(record);
                }
            });
            readByAnyone.or(readable);
            readable.and(undecided);
            for (int id = readable.nextSetBit(0); id >= 0; id = readable.nextSetBit(id + 1)) {
                if (++readers[id] >= thresholds.manyReaders()) {
                    widelyRead.set(id);
                    undecided.clear(id);
                }
            }
        }
        all.andNot(readByAnyone);
        resultFor(FindingKind.UNREACHABLE_RECORD).or(all);
    }

    private void findEmptyGroups() {
        for (int i = 0; i < sets.size(); i++) {
            Party set = sets.get(i).party();
            if (people.stream().noneMatch(person -> person.isIn(set))) {
                resultFor(FindingKind.EMPTY_GROUP).set(i + 1);
            }
        }
    }

    /** The user's records in units that they have left, or all of them if the user is deactivated. */
    private BitSet withAbsentResponsible(User user) {
        BitSet ids = records.ofResponsibleOutside(user.party(), user.active() ? user.units() : List.of());
        ids.and(scope.records());
        return ids;
    }

    /**
     * A share is unused if it was made before the cut-off, and no member of its party but the sharer has opened the
     * record since.
     */
    private void findUnusedShares() {
        BitSet all = scope.records();
        BitSet unused = resultFor(FindingKind.UNUSED_SHARE);
        Instant cutoff = moment.at().minus(Duration.ofDays(thresholds.unusedDays()));
        long lastChangeBeforeCutoff = reader.changeBefore(cutoff);
        Map<Integer, Set<String>> openers = reader.openedSince(cutoff);
        BitSet opened = new BitSet();
        openers.keySet().forEach(opened::set);
        organisation
                .users()
                .forEach(sharer -> records.forEachShareBy(sharer.party(), (share, record, made, party, imported) -> {
                    if (made > lastChangeBeforeCutoff || !all.get(record)) {
                        return;
                    }
                    boolean used = opened.get(record)
                            && openers.getOrDefault(record, Set.of()).stream()
                                    .anyMatch(opener -> !opener.equals(sharer.username())
                                            && moment.person(opener).isIn(party.get()));
                    if (!used) {
                        unused.set(share);
                        recordsWithShareFinding.set(record);
                    }
                }));
    }

    /** Whoever reads a record that inherits its case's restriction opens the case, which leaves few cases to look at. */
    private void findUnreachableCases() {
        ids(FindingKind.UNREACHABLE_RECORD); // Fills readByAnyone.
        BitSet doubtful = records.cases(authority);
        doubtful.andNot(records.casesOpenedThrough(authority, readByAnyone));
        BitSet unreachable = resultFor(FindingKind.UNREACHABLE_CASE);
        reader.cases(doubtful).batches().flatMap(List::stream).forEach(entry -> {
            if (!anyoneOpens(entry)) {
                unreachable.set(Math.toIntExact(entry.id()));
            }
        });
    }

    private boolean anyoneOpens(CaseEntry entry) {
        int[] read = records.onCase(entry.id(), readByAnyone);
        if (entry.facts().hasHeldRecord() && read.length == 0) {
            return false;
        }
        return people.stream()
                .anyMatch(person -> CaseRules.opens(
                        person, entry.facts(), () -> Arrays.stream(read).anyMatch(records.readable(person)::get)));
    }
}
