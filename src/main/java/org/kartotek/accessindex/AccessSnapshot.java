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

/**
 * Access as it was after one change. Each answer is a set with a bit for each id. The caller must check that the viewer
 * may know it.
 */
public final class AccessSnapshot {
    /** Is called for each share that is in force. */
    public interface ShareVisitor {
        void visit(int share, int record, int madeByChange, Supplier<Party> party, boolean imported);
    }

    private static final long SHARES =
            SpanKind.grantMask((reason, right) -> Channel.of(reason).isPresent());

    final SpanStore store;
    final int sequence;
    private final AccessFilter filter;

    AccessSnapshot(SpanStore store, int sequence) {
        this(store, sequence, new AccessFilter(store, sequence));
    }

    private AccessSnapshot(SpanStore store, int sequence, AccessFilter filter) {
        this.store = store;
        this.sequence = sequence;
        this.filter = filter;
    }

    /** The snapshot of this or a later change. This one must have shown the present when it was made. */
    AccessSnapshot advancedTo(int later) {
        return later == sequence ? this : new AccessSnapshot(store, later, filter.advancedTo(later));
    }

    public BitSet readable(Person person) {
        return filter.readable(person, AccessFilter.ANY_GRANT);
    }

    /** For each record, the highest right that any of these people has. */
    public RightsByRecord rights(List<Person> people) {
        RightsByRecord rights = new RightsByRecord();
        for (Person person : people) {
            rights.raise(readable(person), Right.READ);
            for (Right right : List.of(Right.WRITE_DOCUMENTS, Right.FULL_WRITE)) {
                long grantMask = SpanKind.grantMask((reason, given) -> given == right);
                rights.raise(filter.readable(person, grantMask), right);
            }
        }
        return rights;
    }

    /** The records on which the person has a grant for that reason, even if a gate blocks them. */
    public BitSet granted(Person person, Reason reason) {
        return reason == Reason.DEPUTY
                ? filter.grantedAsDeputy(person, AccessFilter.ANY_GRANT)
                : filter.addGranted(
                        person.parties(), SpanKind.grantMask((given, right) -> given == reason), new BitSet());
    }

    public BitSet sharedWith(Person person) {
        return filter.addGranted(person.parties(), SHARES, new BitSet());
    }

    public BitSet ofAuthority(String key) {
        BitSet ids = new BitSet();
        ids.or(attributes(key).records());
        return ids;
    }

    public BitSet ofUnit(String key) {
        return ids(store.list(SpanKind.IN_UNIT, Party.unit(key)));
    }

    public BitSet onCase(long caseId) {
        return ids(store.get(SpanKind.ON_CASE, Math.toIntExact(caseId)));
    }

    /** The records in {@code among} that are on the case. */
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

    public BitSet ofResponsible(Party responsible) {
        return ofResponsibleOutside(responsible, List.of());
    }

    /** The records for which the party is responsible, in any unit but these. */
    public BitSet ofResponsibleOutside(Party responsible, List<String> units) {
        BitSet excludedUnits = new BitSet();
        units.stream()
                .mapToInt(unit -> store.number(Party.unit(unit)))
                .filter(number -> number > 0)
                .forEach(excludedUnits::set);
        BitSet ids = new BitSet();
        for (Spans.Cursor row = store.list(SpanKind.RESPONSIBLE, responsible).at(sequence); row.next(); ) {
            if (!excludedUnits.get(row.value(SpanKind.UNIT))) {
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

    /** How many of these records each unit holds. The records must be the authority's. */
    public Map<Party, Long> countByUnit(String authority, BitSet ids) {
        int[] counts = attributes(authority).countByUnit(ids);
        return IntStream.range(0, counts.length)
                .filter(unit -> counts[unit] > 0)
                .boxed()
                .collect(Collectors.toMap(unit -> Party.of(store.name(unit)), unit -> (long) counts[unit]));
    }

    /** The ids of the cases that these records are on. The records must be the authority's. */
    public BitSet casesOf(String authority, BitSet ids) {
        return attributes(authority).casesOf(ids);
    }

    public BitSet cases(String authority) {
        return ids(store.list(SpanKind.CASE, Party.authority(authority)));
    }

    /**
     * The cases that anyone who can read all these records can open: one of the records is on the case, and inherits
     * its restriction if it has one. The records must be the authority's.
     */
    public BitSet casesOpenedThrough(String authority, BitSet ids) {
        BitSet cases = casesOf(authority, ids);
        for (Spans.Cursor restricted = store.get(SpanKind.CASE_RESTRICTED, SpanKind.SINGLE_LIST)
                        .at(sequence);
                restricted.next(); ) {
            boolean inherited = false;
            for (Spans.Cursor row = store.get(SpanKind.ON_CASE, restricted.id()).at(sequence);
                    !inherited && row.next(); ) {
                inherited = row.value(SpanKind.INHERITS) == 1 && ids.get(row.id());
            }
            cases.set(restricted.id(), inherited);
        }
        return cases;
    }

    public void forEachShareBy(Party user, ShareVisitor visitor) {
        Spans.Cursor row = store.list(SpanKind.SHARED_BY, user).at(sequence);
        Supplier<Party> party = () -> Party.of(store.name(row.value(SpanKind.SHARED_WITH)));
        while (row.next()) {
            boolean imported = row.value(SpanKind.IMPORTED) == 1;
            visitor.visit(row.value(SpanKind.SHARE_ID), row.id(), row.began(), party, imported);
        }
    }

    /** Tells by a share's id whether it has been withdrawn. */
    public IntPredicate withdrawnShares() {
        return filter.ids(store.get(SpanKind.WITHDRAWN, SpanKind.SINGLE_LIST))::get;
    }

    public RecordAttributes attributes(String authority) {
        return filter.attributes(Party.authority(authority));
    }

    private BitSet ids(Spans spans) {
        BitSet ids = new BitSet();
        spans.addTo(ids, sequence);
        return ids;
    }
}
