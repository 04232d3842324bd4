package org.kartotek.search;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.NRTCachingDirectory;
import org.kartotek.audit.Reads;
import org.kartotek.search.lucene.LuceneStore;

/** Does what the index does after a save, on an index in memory that is then dropped. */
@Stateless
public class IndexWarmUp {
    /** The repeated id replaces a document, as an edit does. */
    private static final List<Long> RECORDS = List.of(1L, 2L, 1L);

    @Inject
    private IndexSource source;

    @Reads
    public void run() {
        try (LuceneStore store =
                new LuceneStore(new NRTCachingDirectory(new ByteBuffersDirectory(), 1, 1), WordIndex.FORMAT)) {
            for (long id : RECORDS) {
                for (IndexSource.RecordEntry record : source.records(List.of(id))) {
                    store.put(LuceneDocuments.of(record));
                }
                store.refresh();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
