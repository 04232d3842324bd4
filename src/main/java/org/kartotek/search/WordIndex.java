package org.kartotek.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;

/**
 * A Lucene index of the present content of records or cases. It finds and sorts, and does not decide access to records.
 */
abstract class WordIndex extends DerivedIndex {
    @SuppressWarnings("NullAway.Init") // Opened before the container hands the bean out.
    private volatile LuceneStore store;

    /** Puts a document for each record or case that these changes touched. */
    abstract void apply(LuceneStore store, long after, long upTo) throws IOException;

    <T> T search(LuceneStore.Search<T> search) {
        return runOrRebuild(used -> used.search(search));
    }

    @Override
    public void catchUp() {
        runOrRebuild(used -> used);
    }

    /**
     * Catches up and runs the work. If the files were deleted or damaged under the running server, the index is built
     * again and the work is tried once more.
     */
    private <T> T runOrRebuild(IOFunction<LuceneStore, T> work) {
        for (boolean lastAttempt = false; ; lastAttempt = true) {
            LuceneStore used;
            try {
                do {
                    used = store;
                    super.catchUp();
                } while (!used.equals(store));
                return work.apply(used);
            } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
                if (lastAttempt) {
                    throw new IllegalStateException(
                            "The index cannot be built. Check the disk, and run the command reindex.", e);
                }
                withUpdateLock(() -> {
                    if (e instanceof AlreadyClosedException && store.isOpen()) {
                        return;
                    }
                    IOUtils.closeWhileHandlingException(store);
                    deleteAndReopen(e);
                });
            }
        }
    }

    BitSet matching(Query query) {
        return search(searcher -> HitMapper.matching(searcher, query));
    }

    Page<Long> sorted(BitSet ids, SortOrder order, Paging paging) {
        return search(searcher -> IdSorter.sorted(searcher, ids, order, paging));
    }

    @Override
    protected void open(Path folder) throws IOException {
        store = new LuceneStore(FSDirectory.open(folder));
    }

    @Override
    protected LogPosition position() {
        return store.position();
    }

    @Override
    protected void clear() throws IOException {
        store.clear();
    }

    @Override
    protected void advance(long after, LogPosition to) throws IOException {
        apply(store, after, to.sequence());
        store.publish(to);
    }

    @Override
    public void save() throws IOException {
        try {
            store.save();
        } catch (AlreadyClosedException rebuiltAtNextUse) {
            throw new IOException(rebuiltAtNextUse);
        }
    }

    @Override
    protected void close() throws IOException {
        try (LuceneStore closing = store) {
            closing.save();
        }
    }
}
