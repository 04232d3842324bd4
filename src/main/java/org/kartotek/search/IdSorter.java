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
        SortedDocValues values = DocValues.getSorted(segment, order.field());
        Ranks ranks = new Ranks(values, values.getValueCount(), order.descending());
        long start = after == null ? -1 : ranks.of(after);
        SegmentIds ids = SegmentIds.of(segment);
        SegmentIds.SortKeys keys = ids.sortKeys(order.field());
        Bits live = segment.getLiveDocs();
        // The heap keeps the largest numbers, so it holds positions negated.
        LongHeap best = new LongHeap(Math.min(rows, segment.maxDoc()));
        long worst = Long.MAX_VALUE;
        for (int i = 0; i < ids.runs(); i++) {
            // Keys tend to rise with the documents, and the heap does least work if the earliest rows come first.
            int run = order.descending() ? ids.runs() - 1 - i : i;
            if (keys != null && ranks.earliestIn(keys, run) > worst) {
                continue;
            }
            for (long bits = ids.wantedInRun(wanted, run); bits != 0; bits &= bits - 1) {
                int document = ids.firstDocument(run) + Long.numberOfTrailingZeros(bits);
                long position = ranks.of(keys == null ? -1 : keys.byDocument[document], ids.byDocument[document]);
                if (position < worst && position > start && (live == null || live.get(document))) {
                    best.insertWithOverflow(-position);
                    worst = best.size() < rows ? Long.MAX_VALUE : -best.top();
                }
            }
        }
        List<SortOrder.Position> first = new ArrayList<>();
        while (best.size() > 0) {
            first.add(ranks.place(-best.pop()));
        }
        return first;
    }

    /** Packs a row's position into a long, and back. Rows with no key rank last, whichever way the list runs. */
    private record Ranks(SortedDocValues keys, int count, boolean descending) {
        long of(int key, int id) {
            long rank = key < 0 ? count : descending ? count - 1 - key : key;
            return rank << Integer.SIZE | (descending ? Integer.MAX_VALUE - id : id);
        }

        /** No row of the run comes before this position. */
        long earliestIn(SegmentIds.SortKeys ranked, int run) {
            return descending ? of(ranked.highestInRun[run], Integer.MAX_VALUE) : of(ranked.lowestInRun[run], 0);
        }

        long of(SortOrder.Position position) throws IOException {
            BytesRef key = position.key();
            int found = key == null ? -1 : keys.lookupTerm(key);
            if (key == null || found >= 0) {
                return of(found, position.id());
            }
            long smaller = -found - 1L;
            return ((descending ? count - smaller : smaller) << Integer.SIZE) - 1;
        }

        SortOrder.Position place(long packed) throws IOException {
            int rank = (int) (packed >> Integer.SIZE);
            return new SortOrder.Position(
                    rank == count ? null : BytesRef.deepCopyOf(keys.lookupOrd(descending ? count - 1 - rank : rank)),
                    descending ? Integer.MAX_VALUE - (int) packed : (int) packed);
        }
    }
}
