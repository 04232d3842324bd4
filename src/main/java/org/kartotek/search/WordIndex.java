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
import org.kartotek.common.Page;
import org.kartotek.common.Paging;

/** A Lucene index of what records or cases say now. It finds and sorts; it is not what keeps anyone out of a record. */
abstract class WordIndex extends Index {
    @SuppressWarnings("NullAway.Init") // Opened before the container hands the bean out.
    private volatile IndexStore store;

    /** Puts a document for each thing that these changes touched. */
    abstract void apply(IndexStore into, long after, long upTo) throws IOException;

    <T> T search(IndexStore.Search<T> search) {
        return healing(used -> used.search(search));
    }

    @Override
    public void catchUp() {
        healing(used -> used);
    }

    /** Files that are deleted or damaged under a running server are thrown away and built again, once for each call. */
    private <T> T healing(IOFunction<IndexStore, T> work) {
        for (boolean last = false; ; last = true) {
            IndexStore used;
            try {
                do {
                    used = store;
                    super.catchUp();
                } while (!used.equals(store));
                return work.apply(used);
            } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
                if (last) {
                    throw new IllegalStateException(
                            "The index cannot be built. Check the disk, and run the command reindex.", e);
                }
                alone(() -> {
                    if (e instanceof AlreadyClosedException && store.isOpen()) {
                        return;
                    }
                    IOUtils.closeWhileHandlingException(store);
                    openAnew(e);
                });
            }
        }
    }

    BitSet matching(Query query) {
        return search(searcher -> Hits.matching(searcher, query));
    }

    Page<Long> sorted(BitSet ids, Order order, Paging paging) {
        return search(searcher -> Hits.sorted(searcher, ids, order, paging));
    }

    @Override
    void open(Path folder) throws IOException {
        store = new IndexStore(FSDirectory.open(folder));
    }

    @Override
    Position position() {
        return store.position();
    }

    @Override
    void clear() throws IOException {
        store.clear();
    }

    @Override
    void advance(long after, Position to) throws IOException {
        apply(store, after, to.sequence());
        store.reach(to);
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
    void close() throws IOException {
        try (IndexStore closing = store) {
            closing.save();
        }
    }
}
