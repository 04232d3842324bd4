package org.kartotek.accessindex;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;

/** Sets of records as they stood after one change, with a bit for each id. Nothing here asks who wants to know. */
public final class AccessSnapshot {
    /** One share that holds. */
    public interface ShareVisitor {
        void visit(int share, int record, int madeByChange, Supplier<Party> party, boolean imported);
    }

    private static final long SHARES =
            SpanKind.grants((reason, right) -> Channel.of(reason).isPresent());

    final SpanStore store;
    final int sequence;
    private final AccessFilter filter;

    AccessSnapshot(SpanStore store, int sequence) {
        this.store = store;
        this.sequence = sequence;
        this.filter = new AccessFilter(store, sequence);
    }

    public BitSet readable(Person person) {
        return filter.reached(person, AccessFilter.ANY_GRANT);
    }

    /** The highest right that any of these people has. */
    public RightsByRecord rights(List<Person> people) {
        RightsByRecord rightsByRecord = new RightsByRecord();
        for (Person person : people) {
            rightsByRecord.raise(readable(person), Right.READ);
            for (Right right : List.of(Right.WRITE_DOCUMENTS, Right.FULL_WRITE)) {
                rightsByRecord.raise(filter.reached(person, SpanKind.grants((reason, given) -> given == right)), right);
            }
        }
        return rightsByRecord;
    }

    /** Whether or not the person passes the gates. */
    public BitSet granted(Person person, Reason reason) {
        return reason == Reason.DEPUTY
                ? filter.asDeputy(person, AccessFilter.ANY_GRANT)
                : filter.granted(person.parties(), SpanKind.grants((given, right) -> given == reason), new BitSet());
    }

    public BitSet sharedWith(Person person) {
        return filter.granted(person.parties(), SHARES, new BitSet());
    }

    public BitSet ofAuthority(String key) {
        BitSet ids = new BitSet();
        ids.or(placement(key).records());
        return ids;
    }

    public BitSet ofUnit(String key) {
        return ids(store.named(SpanKind.IN_UNIT, Party.unit(key)));
    }

    public BitSet onCase(long caseId) {
        return ids(store.get(SpanKind.ON_CASE, Math.toIntExact(caseId)));
    }

    /** Those of these records that are on the case. */
    public int[] onCase(long caseId, BitSet among) {
        IntStream.Builder found = IntStream.builder();
        for (Spans.Cursor row =
                        store.get(SpanKind.ON_CASE, Math.toIntExact(caseId)).at(sequence);
                row.next(); ) {
            if (among.get(row.id())) {
                found.add(row.id());
            }
        }
        return found.build().toArray();
    }

    /** The records for which the party is responsible, in any unit but these. */
    public BitSet heldOutside(Party responsible, List<String> units) {
        BitSet own = new BitSet();
        units.stream()
                .mapToInt(unit -> store.number(Party.unit(unit)))
                .filter(number -> number > 0)
                .forEach(own::set);
        BitSet ids = new BitSet();
        for (Spans.Cursor row = store.named(SpanKind.HELD, responsible).at(sequence); row.next(); ) {
            if (!own.get(row.value(0))) {
                ids.set(row.id());
            }
        }
        return ids;
    }

    public BitSet restricted() {
        return filter.restricted();
    }

    public BitSet restrictedTo(Party party) {
        return filter.restrictedTo(party);
    }

    /** How many of these records each unit holds. They must be the authority's. */
    public Map<Party, Long> countByUnit(String authority, BitSet ids) {
        int[] counts = placement(authority).countByUnit(ids);
        return IntStream.range(0, counts.length)
                .filter(unit -> counts[unit] > 0)
                .boxed()
                .collect(Collectors.toMap(unit -> Party.of(store.name(unit)), unit -> (long) counts[unit]));
    }

    /** The ids of the cases that these records are on. They must be the authority's. */
    public BitSet casesOf(String authority, BitSet ids) {
        return placement(authority).casesOf(ids);
    }

    public BitSet cases(String authority) {
        return ids(store.named(SpanKind.CASE, Party.authority(authority)));
    }

    /** The cases whose restriction, if they have one, is inherited by one of these records. They must be the authority's. */
    public BitSet casesNoStricterThan(String authority, BitSet ids) {
        BitSet cases = casesOf(authority, ids);
        for (Spans.Cursor restricted =
                        store.get(SpanKind.CASE_RESTRICTED, SpanKind.ALL).at(sequence);
                restricted.next(); ) {
            boolean inherited = false;
            for (Spans.Cursor row = store.get(SpanKind.ON_CASE, restricted.id()).at(sequence);
                    !inherited && row.next(); ) {
                inherited = row.value(0) == 1 && ids.get(row.id());
            }
            cases.set(restricted.id(), inherited);
        }
        return cases;
    }

    public void sharesMadeBy(Party user, ShareVisitor visitor) {
        Spans.Cursor row = store.named(SpanKind.SHARED_BY, user).at(sequence);
        Supplier<Party> party = () -> Party.of(store.name(row.value(1)));
        while (row.next()) {
            visitor.visit(row.value(0), row.id(), row.began(), party, row.value(2) == 1);
        }
    }

    /** By the share's id. */
    public IntPredicate withdrawnShares() {
        return store.get(SpanKind.WITHDRAWN, SpanKind.ALL).ids(sequence)::get;
    }

    public RecordAttributes placement(String authority) {
        return filter.placement(Party.authority(authority));
    }

    private BitSet ids(Spans spans) {
        BitSet ids = new BitSet();
        spans.addTo(ids, sequence);
        return ids;
    }
}
