package org.kartotek.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.search.lucene.SegmentIds;

/** Sorts a set of ids by the sort keys in a Lucene index, as far as one page needs. */
final class IdSorter {
    private static final int WINDOW = 4_096;

    private IdSorter() {}

    static Page<Long> sorted(IndexSearcher searcher, BitSet wanted, SortOrder order, Paging paging) throws IOException {
        SortOrder.Position after = order.after(paging);
        // One more than is wanted tells whether there is a next page.
        int rows = paging.offset() + paging.limit() + 1;
        List<SortOrder.Position> found = new ArrayList<>();
        long[] words = wanted.toLongArray();
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            found.addAll(firstRows(segment.reader(), words, order, after, rows));
        }
        return order.page(
                wanted.cardinality(),
                found.stream().sorted(order.comparator()).skip(paging.offset()).toList(),
                paging);
    }

    /**
     * The segment's first rows after the cursor. Within a segment a sort key is a number, so a row's position fits in a
     * long: the key's rank in the high half, and the id in the low half.
     */
    private static List<SortOrder.Position> firstRows(
            LeafReader segment, long[] wanted, SortOrder order, SortOrder.@Nullable Position after, int rows)
            throws IOException {
        SortedDocValues keys = DocValues.getSorted(segment, order.field());
        Ranks ranks = new Ranks(keys, order.descending());
        long start = after == null ? -1 : ranks.of(after);
        SegmentIds ids = SegmentIds.of(segment);
        Bits live = segment.getLiveDocs();
        LongHeap best = new LongHeap(Math.min(rows, segment.maxDoc()));
        long[] positions = new long[WINDOW + Long.SIZE];
        int count = 0;
        for (int run = 0; run < ids.runs(); run++) {
            for (long bits = ids.wantedInRun(wanted, run); bits != 0; bits &= bits - 1) {
                int document = ids.firstDocument(run) + Long.numberOfTrailingZeros(bits);
                if (live == null || live.get(document)) {
                    positions[count++] =
                            ranks.of(keys.advanceExact(document) ? keys.ordValue() : -1, ids.byDocument[document]);
                }
            }
            if (count >= WINDOW) {
                offer(best, positions, count, order, start);
                count = 0;
            }
        }
        offer(best, positions, count, order, start);
        List<SortOrder.Position> first = new ArrayList<>();
        while (best.size() > 0) {
            long position = best.pop();
            if (position != Long.MIN_VALUE) {
                first.add(ranks.place(-position));
            }
        }
        return first;
    }

    /** Documents tend to lie in rising order, and the heap does least work if the earliest rows are offered first. */
    private static void offer(LongHeap best, long[] positions, int count, SortOrder order, long start) {
        for (int i = 0; i < count; i++) {
            long position = positions[order.descending() ? count - 1 - i : i];
            best.insertWithOverflow(position > start ? -position : Long.MIN_VALUE);
        }
    }

    /** Packs a row's position into a long, and back. Rows with no key rank last, whichever way the list runs. */
    private record Ranks(SortedDocValues keys, boolean descending) {
        long of(int key, int id) {
            long rank = key < 0 ? keys.getValueCount() : descending ? keys.getValueCount() - 1 - key : key;
            return rank << Integer.SIZE | (descending ? Integer.MAX_VALUE - id : id);
        }

        long of(SortOrder.Position position) throws IOException {
            BytesRef key = position.key();
            int found = key == null ? -1 : keys.lookupTerm(key);
            if (key == null || found >= 0) {
                return of(found, position.id());
            }
            long smaller = -found - 1L;
            return ((descending ? keys.getValueCount() - smaller : smaller) << Integer.SIZE) - 1;
        }

        SortOrder.Position place(long packed) throws IOException {
            int rank = (int) (packed >> Integer.SIZE);
            return new SortOrder.Position(
                    rank == keys.getValueCount()
                            ? null
                            : BytesRef.deepCopyOf(keys.lookupOrd(descending ? keys.getValueCount() - 1 - rank : rank)),
                    descending ? Integer.MAX_VALUE - (int) packed : (int) packed);
        }
    }
}
