package org.kartotek.accessindex;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.records.model.DatedGrant;

/**
 * The spans of the shares that are about to end at one moment, found beforehand. When it comes, ending them reads nothing
 * from the database.
 */
final class PreparedEnds implements SpanSink {
    /** Stands for the entry with which the shares will end. */
    private static final long THE_END = DatedGrant.NOT_ENDED - 1;

    final SpanStore store;

    /** The spans are those of this change. A record whose shares have changed since must be read again. */
    final long sequence;

    private final Instant moment;
    private final Map<Spans, List<int[]>> rows = new HashMap<>();
    private final Map<Spans, int[]> places = new HashMap<>();
    private final List<Share> shares = new ArrayList<>();

    private record Share(int id, int record) {}

    PreparedEnds(SpanStore store, Instant moment) {
        this.store = store;
        this.sequence = store.checkpoint.position().sequence();
        this.moment = moment;
    }

    void add(long record, Instant createdAt, List<DatedGrant> grants) {
        List<DatedGrant> afterwards = new ArrayList<>();
        for (DatedGrant dated : grants) {
            if (dated.holdsAt(sequence) && moment.equals(dated.until())) {
                afterwards.add(new DatedGrant(dated.grant(), dated.began(), THE_END));
                shares.add(new Share(Math.toIntExact(dated.origin().id()), Math.toIntExact(record)));
            } else {
                afterwards.add(dated);
            }
        }
        new SpanWriter(this).putGrants(record, createdAt, afterwards);
    }

    void findPlaces() {
        rows.forEach((list, wanted) -> places.put(list, list.placesOf(wanted)));
        rows.clear();
    }

    /** Ends the spans with that entry, but for those of the records that the update reads anyway. */
    void endWith(int entry, SpanStore.Update update, BitSet readAgain) {
        places.forEach((list, found) -> list.endAt(found, entry, readAgain));
        for (Share share : shares) {
            if (!readAgain.get(share.record())) {
                update.put(SpanKind.WITHDRAWN, SpanKind.SINGLE_LIST, share.id(), entry, DatedGrant.NOT_ENDED);
            }
        }
    }

    @Override
    public void put(Enum<?> kind, int number, long id, long began, long ended, int... values) {
        if (ended == THE_END) {
            rows.computeIfAbsent(store.get(kind, number), list -> new ArrayList<>())
                    .add(SpanSink.row(id, began, Spans.OPEN, values));
        }
    }

    @Override
    public int number(Object name) {
        return store.number(name);
    }
}
