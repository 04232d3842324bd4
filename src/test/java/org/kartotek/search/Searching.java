package org.kartotek.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.search.lucene.PassageFinder;
import org.kartotek.search.lucene.WordAnalysis;

/** Puts a text through all that reads search words. */
public final class Searching {
    private Searching() {}

    /** The text is indexed too, and so meets itself. */
    public static void run(String text) throws IOException {
        List<Query> queries = List.of(
                WordAnalysis.allWordsQuery(text), WordAnalysis.beginningsQuery(Input.shortened(text, Limits.NAME)));
        IndexSource.RecordEntry record = new IndexSource.RecordEntry(
                1, RecordMetadata.of(text, RecordType.INTERNAL, Status.OPEN, null, null), text);
        Snippet.of(text, WordAnalysis.wantedWords(text));
        try (LuceneStore store = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT)) {
            store.put(LuceneDocuments.of(record));
            store.publish(new LogPosition(1, ""));
            store.search(
                    searcher -> PassageFinder.firstWithWord(searcher, List.of(1L), WordAnalysis.wantedWords(text)));
            for (Query query : queries) {
                store.search(searcher -> HitMapper.matching(searcher, query));
            }
        }
        Criteria.parse(text).validate();
    }
}
