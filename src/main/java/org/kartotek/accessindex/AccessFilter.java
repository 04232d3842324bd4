package org.kartotek.accessindex;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/**
 * The access rules, for all records at once and at one change. Records are listed under the parties that are granted and
 * that each gate admits, and a question carries the user's parties, so a change of membership rewrites nothing. A case's
 * restriction is kept with the case, so changing it rewrites no record.
 */
final class AccessFilter {
    static final long ANY_GRANT = -1;

    private final SpanStore store;
    private final int sequence;
    private volatile @Nullable BitSet underCaseRestriction;

    // A list keeps only its latest summary, and a long report goes on asking about one change while writes pass it.
    private final Map<Party, RecordAttributes> placements = new ConcurrentHashMap<>();
    private final Map<Spans, BitSet> longLists = new ConcurrentHashMap<>();

    AccessFilter(SpanStore store, int sequence) {
        this.store = store;
        this.sequence = sequence;
    }

    /** The records that the person can read through one of these {@link SpanKind#grants}. */
    BitSet reached(Person person, long grants) {
        BitSet ids = granted(person.parties(), grants, roomFor(person));
        ids.or(asDeputy(person, grants));
        return passingGates(person, ids);
    }

    /** Adds to the ids, and returns them. */
    BitSet granted(Collection<Party> parties, long grants, BitSet ids) {
        for (Party party : parties) {
            Spans spans = store.named(SpanKind.GRANTED, party);
            if (grants == ANY_GRANT) {
                add(spans, ids);
                continue;
            }
            for (Spans.Cursor row = spans.at(sequence); row.next(); ) {
                if ((grants >> row.value(0) & 1) == 1) {
                    ids.set(row.id());
                }
            }
        }
        return ids;
    }

    BitSet asDeputy(Person person, long grants) {
        BitSet ids = new BitSet();
        person.principals()
                .forEach(principal ->
                        ids.or(passingGates(principal, granted(List.of(principal.party()), grants, new BitSet()))));
        return ids;
    }

    BitSet restricted() {
        BitSet ids = new BitSet();
        ids.or(underCaseRestriction());
        add(store.get(SpanKind.RESTRICTED, SpanKind.ALL), ids);
        return ids;
    }

    BitSet restrictedTo(Party party) {
        BitSet ids = new BitSet();
        store.named(SpanKind.RESTRICTED_TO, party).addTo(ids, sequence);
        inheriting(store.named(SpanKind.CASE_RESTRICTED_TO, party), ids::set);
        return ids;
    }

    RecordAttributes placement(Party authority) {
        return placements.computeIfAbsent(
                authority, key -> store.named(SpanKind.PLACED, key).placement(sequence));
    }

    /** Takes out of the ids those at which a gate blocks the person. */
    private BitSet passingGates(Person person, BitSet ids) {
        if (!person.active()) {
            return new BitSet();
        }
        ids.and(ofAuthority(person));

        BitSet blocked = roomFor(person);
        add(store.get(SpanKind.RESTRICTED, SpanKind.ALL), blocked);
        for (Party party : person.parties()) {
            for (Spans.Cursor row = store.named(SpanKind.RESTRICTED_TO, party).at(sequence); row.next(); ) {
                blocked.clear(row.id());
            }
        }
        ids.andNot(blocked);
        blocked.clear();
        blocked.or(underCaseRestriction());
        person.parties().forEach(party -> inheriting(store.named(SpanKind.CASE_RESTRICTED_TO, party), blocked::clear));
        ids.andNot(blocked);
        if (person.limited()) {
            BitSet open = restricted();
            store.named(SpanKind.HELD, person.party()).addTo(open, sequence);
            ids.and(open);
        }
        return ids;
    }

    private BitSet ofAuthority(Person person) {
        return person.parties().stream()
                .filter(party -> party.kind() == Party.Kind.AUTHORITY)
                .findFirst()
                .map(this::placement)
                .orElse(RecordAttributes.EMPTY)
                .records();
    }

    /** An empty set that need not grow, and so be copied, as it is filled. */
    private BitSet roomFor(Person person) {
        return new BitSet(ofAuthority(person).length());
    }

    private void add(Spans spans, BitSet ids) {
        if (spans.isLong()) {
            ids.or(longLists.computeIfAbsent(spans, key -> key.ids(sequence)));
        } else {
            spans.addTo(ids, sequence);
        }
    }

    private BitSet underCaseRestriction() {
        BitSet ids = underCaseRestriction;
        if (ids == null) {
            ids = new BitSet();
            inheriting(store.get(SpanKind.CASE_RESTRICTED, SpanKind.ALL), ids::set);
            underCaseRestriction = ids;
        }
        return ids;
    }

    private void inheriting(Spans cases, IntConsumer record) {
        for (Spans.Cursor onCase = cases.at(sequence); onCase.next(); ) {
            for (Spans.Cursor row = store.get(SpanKind.ON_CASE, onCase.id()).at(sequence); row.next(); ) {
                if (row.value(0) == 1) {
                    record.accept(row.id());
                }
            }
        }
    }
}
