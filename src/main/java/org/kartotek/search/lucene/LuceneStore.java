package org.kartotek.search.lucene;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kartotek.accessindex.IndexContent;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.accessindex.Preparation;

/** The Lucene files, and how far into the change log they reach. */
public final class LuceneStore implements IndexContent {

    @FunctionalInterface
    public interface Search<T> {
        T run(IndexSearcher searcher) throws IOException;
    }

    /** An index that these changes have not touched is saved all the same, so that a start need not read them. */
    private static final int CHANGES_BETWEEN_SAVES = 20_000;

    private final Directory files;
    private final String format;
    private final IndexWriter writer;
    private final SearcherManager searchers;
    private final Preparation preparation = new Preparation();
    private volatile LogPosition position = LogPosition.START;
    private volatile LogPosition savedPosition;

    /** What was saved in another format is dropped. */
    public LuceneStore(Directory files, String format) throws IOException {
        this.files = files;
        this.format = format;
        check(files);
        writer = new IndexWriter(
                files,
                new IndexWriterConfig(WordAnalysis.ANALYZER)
                        .setRAMBufferSizeMB(64)
                        // A list waits for the refresh, so the refresh must not wait for a merge.
                        .setMaxFullFlushMergeWaitMillis(0)
                        .setMergedSegmentWarmer(SegmentIds::of)
                        .setCommitOnClose(false));
        Map<String, String> saved = new HashMap<>();
        Objects.requireNonNull(writer.getLiveCommitData())
                .forEach(entry -> saved.put(entry.getKey(), entry.getValue()));
        if (format.equals(saved.get("format"))) {
            position = new LogPosition(
                    Long.parseLong(saved.getOrDefault("sequence", "0")), saved.getOrDefault("hash", ""));
        } else {
            writer.deleteAll();
        }
        savedPosition = position;
        searchers = new SearcherManager(writer, new SearcherFactory() {
            @Override
            public IndexSearcher newSearcher(IndexReader reader, @Nullable IndexReader previous) {
                IndexSearcher searcher = new IndexSearcher(reader);
                // With a cache, a quick answer would reveal that someone else had made the same search.
                searcher.setQueryCache(null);
                return searcher;
            }
        });
    }

    /** Lucene by itself notices only damage to the ends of a file. */
    public static void check(Directory files) throws IOException {
        if (DirectoryReader.indexExists(files)) {
            try (DirectoryReader reader = DirectoryReader.open(files)) {
                for (LeafReaderContext segment : reader.leaves()) {
                    segment.reader().checkIntegrity();
                }
            }
        }
    }

    @Override
    public Preparation preparation() {
        return preparation;
    }

    @Override
    public LogPosition position() {
        return position;
    }

    /** Replaces the documents that have the first one's key. They stay side by side, in this order. */
    public void put(List<Document> documents) throws IOException {
        writer.updateDocuments(new Term(IndexFields.KEY, documents.getFirst().get(IndexFields.KEY)), documents);
    }

    /** Deletes the documents that are found under these ids. */
    public void deleteAll(BitSet ids) throws IOException {
        if (!ids.isEmpty()) {
            long[] values = ids.stream().asLongStream().toArray();
            writer.deleteDocuments(
                    NumericDocValuesField.newSlowSetQuery(IndexFields.ID, values),
                    NumericDocValuesField.newSlowSetQuery(IndexFields.PART_OF, values));
            refresh();
        }
    }

    public void delete(long key) throws IOException {
        writer.deleteDocuments(new Term(IndexFields.KEY, Long.toString(key)));
    }

    /** Makes what has been put searchable, and only then moves the position. */
    public void publish(LogPosition reached) throws IOException {
        refresh();
        position = reached;
    }

    public void refresh() throws IOException {
        searchers.maybeRefreshBlocking();
    }

    @Override
    public synchronized void save() throws IOException {
        LogPosition reached = position;
        try {
            if (writer.hasUncommittedChanges() || !reached.equals(savedPosition)) {
                writer.setLiveCommitData(
                        Map.of("format", format, "sequence", Long.toString(reached.sequence()), "hash", reached.hash())
                                .entrySet());
                writer.commit();
                savedPosition = reached;
            }
        } catch (AlreadyClosedException rebuiltAtNextUse) {
            throw new IOException(rebuiltAtNextUse);
        }
    }

    @Override
    public boolean isDueForSaving() {
        return writer.hasUncommittedChanges()
                || position.sequence() - savedPosition.sequence() >= CHANGES_BETWEEN_SAVES;
    }

    /** Putting a document twice does no harm, so there is nothing to undo. */
    @Override
    public void recover() {}

    public <T> T search(Search<T> search) throws IOException {
        IndexSearcher searcher = searchers.acquire();
        try {
            return search.run(searcher);
        } finally {
            searchers.release(searcher);
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(searchers, writer, files);
    }
}
