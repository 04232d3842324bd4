package org.kartotek.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.FSDirectory;
import org.kartotek.common.Page;
import org.kartotek.common.Paging;

/** A Lucene index of what records or cases say now. It finds and sorts; it is not what keeps anyone out of a record. */
abstract class WordIndex extends Index {
    @SuppressWarnings("NullAway.Init") // Opened before the container hands the bean out.
private IndexStore store;

    /** Puts a document for each thing that these changes touched. */
    abstract void apply(IndexStore into, long after, long upTo) throws IOException;

    <T> T search(IndexStore.Search<T> search) {
        catchUp();
        try {
            return store.search(search);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
        store.save();
    }

    @Override
    void close() throws IOException {
        try (IndexStore closing = store) {
            closing.save();
        }
    }
}
