package org.kartotek.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.kartotek.access.Level;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Metadata;
import org.kartotek.records.RecordType;
import org.kartotek.records.Status;

/** Puts a text through all that reads search words. */
public final class Searching {
    private Searching() {}

    /** The text is indexed too, and so meets itself. */
    public static void run(String text) throws IOException {
        List<Query> queries = List.of(Words.all(text), Words.beginnings(Input.shortened(text, Limits.NAME)));
        Catalogue.RecordEntry record = new Catalogue.RecordEntry(
                1, new Metadata(text, RecordType.INTERNAL, Status.OPEN, null, null, ""), Level.ALL, text, List.of());
        Snippet.of(record, Words.wanted(text));
        try (IndexStore store = new IndexStore(new ByteBuffersDirectory())) {
            store.put(Documents.of(record));
            store.reach(new Position(1, ""));
            for (Query query : queries) {
                store.search(searcher -> Hits.matching(searcher, query));
            }
        }
        Criteria.parse(text).check();
    }
}
