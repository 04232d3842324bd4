package org.kartotek.accessindex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.kartotek.access.Worlds;

class SpansTest {

    private static final int ROWS = 9_000;

    /** Readers also ask about a change that the list has already passed, as one does that a write has overtaken. */
    @Property(seed = Worlds.SEED, tries = 20)
    void theKeptIdsOfALongListAreThoseOfItsRows(@ForAll long seed, @ForAll boolean idsRepeat) {
        Random random = new Random(seed);
        Spans spans = new Spans(Spans.VALUES, new int[0]);
        List<int[]> open = new ArrayList<>();
        int lastId = 0;
        for (int change = 1; change <= 60; change++) {
            for (int added = change == 1 ? ROWS : random.nextInt(3); added > 0; added--) {
                open.add(new int[] {idsRepeat ? random.nextInt(ROWS) : ++lastId, change, Spans.OPEN});
                spans.add(open.getLast());
            }
            for (int ended = random.nextInt(3); ended > 0; ended--) {
                int[] row = open.remove(open.size() - 1 - random.nextInt(random.nextBoolean() ? 5 : open.size()));
                spans.end(List.of(new int[] {row[Spans.ID], row[Spans.BEGAN], change}));
            }
            int asked = Math.max(1, change - random.nextInt(3));
            BitSet holding = new BitSet();
            for (Spans.Cursor row = spans.at(asked); row.next(); ) {
                holding.set(row.id());
            }

            assertThat(spans.isLong()).isTrue();
            assertThat(spans.ids(asked)).isEqualTo(holding);
        }
    }
}
