package org.kartotek.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
import org.kartotek.search.lucene.Scope;
import org.kartotek.search.lucene.WordAnalysis;
import org.kartotek.search.words.Match;
import org.kartotek.search.words.SearchQuery;
import org.kartotek.search.words.WantedWords;

/** Puts a text through all that reads search words. */
public final class Searching {
    private Searching() {}

    static List<Integer> found(LuceneStore store, SearchQuery query) {
        BitSet ids = new BitSet();
        ids.set(1, 1_000);
        query.narrow(ids, lookups -> {
            try {
                return store.search(searcher ->
                        new HitMapper().add(searcher, lookups, Scope.ALL).ids());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return ids.stream().boxed().toList();
    }

    /** The text is indexed too, and so meets itself. */
    public static void run(String text) throws IOException {
        SearchQuery query = SearchQuery.parse(text, Optional.of(Match.BROAD));
        IndexSource.RecordEntry record = new IndexSource.RecordEntry(
                1, RecordMetadata.of(text, RecordType.INTERNAL, Status.OPEN, null, null), text);
        Snippet.of(text, new WantedWords(query.lookups()));
        try (LuceneStore store = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT)) {
            store.put(LuceneDocuments.of(record));
            store.publish(new LogPosition(1, ""));
            store.search(searcher -> PassageFinder.firstWithWord(searcher, List.of(1L), query.lookups(), Scope.ALL));
            store.search(searcher ->
                    HitMapper.matching(searcher, WordAnalysis.beginningsQuery(Input.shortened(text, Limits.NAME))));
            found(store, query);
        }
        Criteria.parse(text).validate();
    }
}
