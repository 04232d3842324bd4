package org.kartotek.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NRTCachingDirectory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOSupplier;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.LuceneStore;

/**
 * A Lucene index of the present content of records, files or cases. It finds and sorts, and does not decide access to
 * records.
 */
abstract class WordIndex extends DerivedIndex<LuceneStore> {

    // Each write makes a tiny segment. Up to these sizes, segments stay in memory until the index is saved.
    private static final int LARGEST_SEGMENT_IN_MEMORY_MB = 2;
    private static final int ALL_SEGMENTS_IN_MEMORY_MB = 8;

    /** The steps that put the documents of everything that has changed, up to that change. */
    abstract List<IORunnable> steps(LuceneStore store, long upTo) throws IOException;

    <T> T search(LuceneStore.Search<T> search) {
        return runOrRebuild(() -> caughtUp().search(search));
    }

    BitSet matching(Query query) {
        return search(searcher -> HitMapper.matching(searcher, query));
    }

    Page<Long> sorted(BitSet ids, SortOrder order, Paging paging) {
        return search(searcher -> IdSorter.sorted(searcher, ids, order, paging));
    }

    @Override
    public void catchUp(LogPosition to) {
        runOrRebuild(() -> {
            super.catchUp(to);
            return to;
        });
    }

    @Override
    protected LuceneStore open(Path folder) throws IOException {
        return new LuceneStore(new NRTCachingDirectory(
                FSDirectory.open(folder), LARGEST_SEGMENT_IN_MEMORY_MB, ALL_SEGMENTS_IN_MEMORY_MB));
    }

    @Override
    protected List<IORunnable> stepsTo(LogPosition to, LuceneStore store) throws IOException {
        List<IORunnable> steps = new ArrayList<>(steps(store, to.sequence()));
        steps.add(() -> store.publish(to));
        return steps;
    }

    /**
     * If the files were deleted or damaged under the running server, the index is built again and the work is tried
     * once more. So is work on a store that a rebuild has just replaced.
     */
    private <T> T runOrRebuild(IOSupplier<T> work) {
        for (boolean lastAttempt = false; ; lastAttempt = true) {
            LuceneStore used = content();
            try {
                return work.get();
            } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
                if (lastAttempt) {
                    throw new IllegalStateException(
                            "The index cannot be built. Check the disk, and run the command reindex.", e);
                }
                discard(used, e);
            }
        }
    }
}
