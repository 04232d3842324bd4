package org.kartotek.search;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kartotek.accessindex.LogPosition;

/** The Lucene files, and how far into the change log they reach. */
final class LuceneStore implements Closeable {

    @FunctionalInterface
    interface Search<T> {
        T run(IndexSearcher searcher) throws IOException;
    }

    /** Raise this when documents change shape. An index of another format is built again. */
    private static final String FORMAT = "4";

    private final Directory files;
    private final IndexWriter writer;
    private final SearcherManager searchers;
    private volatile LogPosition position = LogPosition.START;

    LuceneStore(Directory files) throws IOException {
        this.files = files;
        IndexCheck.check(files);
        writer = new IndexWriter(
                files,
                new IndexWriterConfig(WordAnalysis.ANALYZER)
                        .setRAMBufferSizeMB(64)
                        .setCommitOnClose(false));
        Map<String, String> saved = new HashMap<>();
        Objects.requireNonNull(writer.getLiveCommitData())
                .forEach(entry -> saved.put(entry.getKey(), entry.getValue()));
        if (FORMAT.equals(saved.get("format"))) {
            position = new LogPosition(
                    Long.parseLong(saved.getOrDefault("sequence", "0")), saved.getOrDefault("hash", ""));
        } else {
            writer.deleteAll();
        }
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

    boolean isOpen() {
        return writer.isOpen();
    }

    LogPosition position() {
        return position;
    }

    void put(Document document) throws IOException {
        writer.updateDocument(new Term(IndexFields.KEY, document.get(IndexFields.KEY)), document);
    }

    /** Makes what has been put searchable, and only then moves the position. */
    void publish(LogPosition reached) throws IOException {
        searchers.maybeRefreshBlocking();
        position = reached;
    }

    void clear() throws IOException {
        writer.deleteAll();
        publish(LogPosition.START);
    }

    void save() throws IOException {
        if (writer.hasUncommittedChanges()) {
            LogPosition saved = position;
            writer.setLiveCommitData(
                    Map.of("format", FORMAT, "sequence", Long.toString(saved.sequence()), "hash", saved.hash())
                            .entrySet());
            writer.commit();
        }
    }

    <T> T search(Search<T> search) throws IOException {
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
