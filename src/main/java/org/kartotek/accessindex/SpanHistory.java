package org.kartotek.accessindex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.kartotek.access.Party;

/** Questions about a stretch of the change log, from the state after one change to that of a snapshot. */
public final class SpanHistory {
    /** A span that held at some position of the stretch. One that still holds ends at {@link Spans#OPEN}. */
    private interface SpanVisitor {
        void visit(int id, int began, int ended);
    }

    private final SpanStore store;
    private final int first;
    private final int last;

    public SpanHistory(long first, AccessSnapshot last) {
        this.store = last.store;
        this.first = Math.toIntExact(first);
        this.last = last.sequence;
    }

    public BitSet everInUnit(String key) {
        return ids(store.list(SpanKind.IN_UNIT, Party.unit(key)));
    }

    public BitSet everOnCase(long caseId) {
        return ids(store.get(SpanKind.ON_CASE, Math.toIntExact(caseId)));
    }

    /**
     * The records with a grant to one of the parties that were then changed in a way that can take access away. A member of
     * these parties cannot have lost any other record, except through a change to themself.
     */
    public BitSet mayHaveBeenLostBy(Set<Party> parties) {
        BitSet granted = new BitSet();
        parties.forEach(party -> granted.or(ids(store.list(SpanKind.GRANTED, party))));
        int[] firstGranted = new int[granted.length()];
        Arrays.fill(firstGranted, Spans.OPEN);

        BitSet changed = new BitSet();
        SpanVisitor ifEnded = (id, began, ended) -> {
            if (ended != Spans.OPEN) {
                changed.set(id);
            }
        };
        for (Party party : parties) {
            forEach(store.list(SpanKind.GRANTED, party), (id, began, ended) -> {
                firstGranted[id] = Math.min(firstGranted[id], began);
                ifEnded.visit(id, began, ended);
            });
            forEach(store.list(SpanKind.RESTRICTED_TO, party), ifEnded);
            forEach(store.list(SpanKind.ATTRIBUTES, party), ifEnded);
        }

        // A restriction that came with the record, or before the grant, took nothing away.
        SpanVisitor ifEndedOrBegunLater = (id, began, ended) -> {
            if (granted.get(id) && began > Math.max(first, firstGranted[id])) {
                changed.set(id);
            }
            ifEnded.visit(id, began, ended);
        };
        forEach(store.get(SpanKind.RESTRICTED, SpanKind.SINGLE_LIST), ifEndedOrBegunLater);
        changesOfRestrictedCases(parties)
                .forEach((caseId, changes) -> forEach(store.get(SpanKind.ON_CASE, caseId), (id, began, ended) -> {
                    if (changes.higher(Math.max(first, began)) != null) {
                        changed.set(id);
                    }
                    ifEndedOrBegunLater.visit(id, began, ended);
                }));
        changed.and(granted);
        return changed;
    }

    /** For each case that had a restriction, the changes that set or lifted it, or took one of the parties off it. */
    private Map<Integer, NavigableSet<Integer>> changesOfRestrictedCases(Set<Party> parties) {
        Map<Integer, NavigableSet<Integer>> changes = new HashMap<>();
        forEach(
                store.get(SpanKind.CASE_RESTRICTED, SpanKind.SINGLE_LIST),
                (id, began, ended) ->
                        changes.computeIfAbsent(id, key -> new TreeSet<>()).addAll(List.of(began, ended)));
        for (Party party : parties) {
            forEach(
                    store.list(SpanKind.CASE_RESTRICTED_TO, party),
                    (id, began, ended) ->
                            changes.computeIfAbsent(id, key -> new TreeSet<>()).add(ended));
        }
        changes.values().forEach(ofCase -> ofCase.remove(Spans.OPEN));
        return changes;
    }

    private BitSet ids(Spans spans) {
        BitSet ids = new BitSet();
        forEach(spans, (id, began, ended) -> ids.set(id));
        return ids;
    }

    private void forEach(Spans spans, SpanVisitor visitor) {
        int[] rows = spans.rowsAsOf(last);
        for (int row = 0; row < rows.length; row += spans.width()) {
            if (rows[row + Spans.ENDED] > first) {
                visitor.visit(rows[row + Spans.ID], rows[row + Spans.BEGAN], rows[row + Spans.ENDED]);
            }
        }
    }
}
