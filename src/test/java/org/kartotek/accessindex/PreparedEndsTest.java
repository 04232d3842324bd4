package org.kartotek.accessindex;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.records.model.DatedGrant;

class PreparedEndsTest {
    private static final Instant MOMENT = Instant.parse("2030-05-01T00:00:00Z");
    private static final int RECORDS = 40;
    private static final int BEFORE = 5;
    private static final int END = 7;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void endingWhatWasPreparedLeavesTheSameSpansAsReadingItAgain(long seed) {
        SpanStore prepared = storeBeforeTheEnd(seed);
        PreparedEnds ends = new PreparedEnds(prepared, MOMENT);
        IntStream.rangeClosed(1, RECORDS)
                .forEach(id -> ends.add(id, Instant.EPOCH, grants(seed, id, DatedGrant.NOT_ENDED)));
        ends.findPlaces();
        BitSet readAgain = new BitSet();
        readAgain.set(1, 6);
        SpanStore.Update update = prepared.update(END);
        ends.endWith(END, update, readAgain);
        put(update, seed, readAgain.stream(), END);
        update.finish(new LogPosition(END, ""));

        SpanStore plain = storeBeforeTheEnd(seed);
        SpanStore.Update all = plain.update(END);
        put(all, seed, IntStream.rangeClosed(1, RECORDS), END);
        all.finish(new LogPosition(END, ""));

        assertThat(rows(prepared, END)).isEqualTo(rows(plain, END)).isNotEqualTo(rows(plain, BEFORE));
        assertThat(rows(prepared, BEFORE)).isEqualTo(rows(plain, BEFORE));
    }

    private static SpanStore storeBeforeTheEnd(long seed) {
        SpanStore store = new SpanStore();
        SpanStore.Update update = store.update(BEFORE);
        put(update, seed, IntStream.rangeClosed(1, RECORDS), DatedGrant.NOT_ENDED);
        update.finish(new LogPosition(BEFORE, ""));
        return store;
    }

    private static void put(SpanSink sink, long seed, IntStream records, long ended) {
        records.forEach(id -> new SpanWriter(sink).putGrants(id, Instant.EPOCH, grants(seed, id, ended)));
    }

    /** Three shares, of which some end at the moment, and some have had another end before. */
    private static List<DatedGrant> grants(long seed, int record, long ended) {
        SplittableRandom random = new SplittableRandom(seed * RECORDS + record);
        List<DatedGrant> grants = new ArrayList<>();
        for (int share = 1; share <= 3; share++) {
            Grant grant = new Grant(
                    Reason.SEND,
                    Party.user("u" + random.nextInt(2)),
                    Right.READ,
                    new Grant.Origin(3L * record + share, "anna", MOMENT));
            boolean wasMoved = random.nextBoolean();
            if (wasMoved) {
                grants.add(new DatedGrant(grant, share, 4, MOMENT));
            }
            boolean endsThen = random.nextBoolean();
            grants.add(new DatedGrant(
                    grant, wasMoved ? 4 : share, endsThen ? ended : DatedGrant.NOT_ENDED, endsThen ? MOMENT : null));
        }
        return grants;
    }

    private static List<String> rows(SpanStore store, int sequence) {
        List<String> rows = new ArrayList<>();
        store.spans.forEach((key, list) -> {
            for (Spans.Cursor row = list.at(sequence); row.next(); ) {
                rows.add(key + " " + row.id() + " " + row.began());
            }
        });
        return rows.stream().sorted().toList();
    }
}
