package org.kartotek.accessindex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/**
 * The rules of {@code RecordRules} in a second form, which answers for all records at once, as of one change. Start at
 * {@link #readable}. {@code IndexAgreesTest} holds the two forms equal.
 *
 * <p>Records are listed under parties, and a question carries the user's parties, so a change of membership rewrites
 * nothing. A case's restriction is listed with the case, so changing it rewrites no record.
 */
final class AccessFilter {
    /** The {@link SpanKind#grantMask} that matches every grant. */
    static final long ANY_GRANT = -1;

    private final SpanStore store;
    private final int sequence;
    private volatile @Nullable BitSet underCaseRestriction;

    // Spans caches these only for the latest change, but a long report keeps asking about an earlier one.
    private final Map<Party, RecordAttributes> attributesByAuthority = new ConcurrentHashMap<>();
    private final Map<Spans, BitSet> idsByList = new ConcurrentHashMap<>();

    AccessFilter(SpanStore store, int sequence) {
        this.store = store;
        this.sequence = sequence;
    }

    /** The filter for a later change. It takes over the records under a case's restriction, if they are the same. */
    AccessFilter advancedTo(int later) {
        AccessFilter next = new AccessFilter(store, later);
        if (store.isUnchangedSince(SpanKind.ON_CASE, sequence)
                && store.isUnchangedSince(SpanKind.CASE_RESTRICTED, sequence)) {
            next.underCaseRestriction = underCaseRestriction;
        }
        return next;
    }

    /** The records on which the person has a grant that matches the mask, and at which no gate blocks them. */
    BitSet readable(Person person, long grantMask) {
        BitSet ids = addGranted(person.parties(), grantMask, presizedSet(person));
        ids.or(grantedAsDeputy(person, grantMask));
        return removeBlocked(person, ids);
    }

    /** Adds the records on which one of the parties has a grant that matches the mask, and returns {@code ids}. */
    BitSet addGranted(Collection<Party> parties, long grantMask, BitSet ids) {
        for (Party party : parties) {
            Spans spans = store.list(SpanKind.GRANTED, party);
            if (grantMask == ANY_GRANT) {
                addAll(spans, ids);
                continue;
            }
            for (Spans.Cursor row = spans.at(sequence); row.next(); ) {
                if ((grantMask >> row.value(SpanKind.GRANT_CODE) & 1) == 1) {
                    ids.set(row.id());
                }
            }
        }
        return ids;
    }

    /** A deputy gets what is granted by name to each user they act for (a principal), unless that user is blocked. */
    BitSet grantedAsDeputy(Person person, long grantMask) {
        BitSet ids = new BitSet();
        for (Person principal : person.principals()) {
            BitSet granted = addGranted(List.of(principal.party()), grantMask, new BitSet());
            ids.or(removeBlocked(principal, granted));
        }
        return ids;
    }

    /** The records that have a restriction, their own or an inherited one. */
    BitSet restricted() {
        BitSet ids = new BitSet();
        ids.or(underCaseRestriction());
        addAll(store.get(SpanKind.RESTRICTED, SpanKind.SINGLE_LIST), ids);
        return ids;
    }

    /** The records whose own or inherited restriction names the party. */
    BitSet restrictedTo(Party party) {
        BitSet ids = new BitSet();
        store.list(SpanKind.RESTRICTED_TO, party).addTo(ids, sequence);
        forEachInheritingRecord(store.list(SpanKind.CASE_RESTRICTED_TO, party), ids::set);
        return ids;
    }

    RecordAttributes attributes(Party authority) {
        return attributesByAuthority.computeIfAbsent(
                authority, key -> store.list(SpanKind.ATTRIBUTES, key).attributes(sequence));
    }

    /** Applies the gates: a deactivated account, another authority, the two restrictions, and a limited user. */
    private BitSet removeBlocked(Person person, BitSet ids) {
        if (!person.active()) {
            return new BitSet();
        }
        ids.and(recordsOfAuthority(person));

        // The record's own restriction blocks unless it names one of the person's parties.
        IntsRefBuilder admitted = new IntsRefBuilder();
        for (Party party : person.parties()) {
            for (Spans.Cursor row = store.list(SpanKind.RESTRICTED_TO, party).at(sequence); row.next(); ) {
                admitted.append(row.id());
            }
        }
        removeAllBut(ids, ids(store.get(SpanKind.RESTRICTED, SpanKind.SINGLE_LIST)), admitted.get());

        // So does the restriction that the record inherits from its case.
        IntsRefBuilder admittedByCase = new IntsRefBuilder();
        for (Party party : person.parties()) {
            forEachInheritingRecord(store.list(SpanKind.CASE_RESTRICTED_TO, party), admittedByCase::append);
        }
        removeAllBut(ids, underCaseRestriction(), admittedByCase.get());

        // A limited user keeps only their own records, and those with a restriction that has let them in.
        if (person.limited()) {
            BitSet allowed = restricted();
            store.list(SpanKind.RESPONSIBLE, person.party()).addTo(allowed, sequence);
            ids.and(allowed);
        }
        return ids;
    }

    /** Removes the restricted records from {@code ids}, but for those that are admitted. */
    private static void removeAllBut(BitSet ids, BitSet restricted, IntsRef admitted) {
        int[] kept = Arrays.stream(admitted.ints, 0, admitted.length)
                .filter(ids::get)
                .toArray();
        ids.andNot(restricted);
        for (int id : kept) {
            ids.set(id);
        }
    }

    private BitSet recordsOfAuthority(Person person) {
        for (Party party : person.parties()) {
            if (party.kind() == Party.Kind.AUTHORITY) {
                return attributes(party).records();
            }
        }
        return RecordAttributes.EMPTY.records();
    }

    /** An empty set with room for all the authority's records, so that filling it copies nothing. */
    private BitSet presizedSet(Person person) {
        return new BitSet(recordsOfAuthority(person).length());
    }

    private void addAll(Spans spans, BitSet ids) {
        if (spans.isLong()) {
            ids.or(ids(spans));
        } else {
            spans.addTo(ids, sequence);
        }
    }

    /** The set is shared, and must not be changed. */
    BitSet ids(Spans spans) {
        return idsByList.computeIfAbsent(spans, key -> key.ids(sequence));
    }

    private BitSet underCaseRestriction() {
        BitSet ids = underCaseRestriction;
        if (ids == null) {
            ids = new BitSet();
            forEachInheritingRecord(store.get(SpanKind.CASE_RESTRICTED, SpanKind.SINGLE_LIST), ids::set);
            underCaseRestriction = ids;
        }
        return ids;
    }

    private void forEachInheritingRecord(Spans cases, IntConsumer action) {
        for (Spans.Cursor caseRow = cases.at(sequence); caseRow.next(); ) {
            for (Spans.Cursor row = store.get(SpanKind.ON_CASE, caseRow.id()).at(sequence); row.next(); ) {
                if (row.value(SpanKind.INHERITS) == 1) {
                    action.accept(row.id());
                }
            }
        }
    }
}
