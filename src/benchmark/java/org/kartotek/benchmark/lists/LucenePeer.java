package org.kartotek.benchmark.lists;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.Sample;

/**
 * Plain Lucene, filtered as OpenSearch filters documents: each record has its parties as tokens, and a query asks for any
 * of the user's. The index is sorted newest first and merged to one segment, and has Lucene's own query cache.
 */
public final class LucenePeer implements AutoCloseable {
    private static final String ID = "id";
    private static final String WORDS = "words";
    private static final String GRANTED = "granted";
    private static final String RECORD_GATE = "recordGate";
    private static final String CASE_GATE = "caseGate";
    private static final String FOR_LIMITED = "forLimited";

    /** The token of a gate that lets everybody pass. */
    private static final String ANYBODY = "*";

    private static final Sort NEWEST_FIRST = new Sort(new SortField(ID, SortField.Type.LONG, true));
    private static final FieldType WITHOUT_POSITIONS = wordsType();

    private final Directory directory;
    private final IndexWriter writer;
    private final SearcherManager searchers;

    public LucenePeer(Path folder) throws IOException {
        directory = FSDirectory.open(folder);
        writer = new IndexWriter(
                directory,
                new IndexWriterConfig(new WhitespaceAnalyzer())
                        .setIndexSort(NEWEST_FIRST)
                        .setRAMBufferSizeMB(512));
        searchers = new SearcherManager(writer, null);
    }

    public void load(Sample sample) throws IOException {
        for (int id = sample.records(); id > 0; id--) {
            writer.addDocument(document(sample.item(id), List.of()));
        }
        writer.forceMerge(1);
        writer.commit();
        searchers.maybeRefreshBlocking();
    }

    /** One pass that counts while it collects, and a page that ends early followed by a count. */
    public Map<String, Lister> ways() {
        return Map.of(
                "lucene.one", (person, word) -> Lister.Timed.of(() -> list(person, word, true)),
                "lucene.two", (person, word) -> Lister.Timed.of(() -> list(person, word, false)));
    }

    public void share(Sample.Item item, Party party, boolean add) throws IOException {
        writer.updateDocument(
                new Term(ID, Integer.toString(item.id())), document(item, add ? List.of(party) : List.of()));
        searchers.maybeRefreshBlocking();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(searchers, writer, directory);
    }

    private Lister.Listed list(Person person, String word, boolean once) throws IOException {
        Query query = query(person, word);
        IndexSearcher searcher = searchers.acquire();
        try {
            TopDocs page = searcher.search(
                    query,
                    new TopFieldCollectorManager(NEWEST_FIRST, Lister.PAGE, once ? Integer.MAX_VALUE : Lister.PAGE));
            long total = once || page.scoreDocs.length < Lister.PAGE ? page.totalHits.value() : searcher.count(query);
            StoredFields rows = searcher.storedFields();
            List<Long> ids = new ArrayList<>();
            for (ScoreDoc hit : page.scoreDocs) {
                ids.add(Long.valueOf(
                        Objects.requireNonNull(rows.document(hit.doc).get(ID))));
            }
            return new Lister.Listed(total, ids);
        } finally {
            searchers.release(searcher);
        }
    }

    private static Query query(Person person, String word) {
        BooleanQuery.Builder granted =
                new BooleanQuery.Builder().add(anyOf(GRANTED, tokens(person.parties())), Occur.SHOULD);
        for (Person principal : person.principals()) {
            Query byName = new TermQuery(new Term(GRANTED, principal.party().toString()));
            granted.add(gates(principal).add(byName, Occur.FILTER).build(), Occur.SHOULD);
        }
        BooleanQuery.Builder query = gates(person).add(granted.build(), Occur.FILTER);
        if (!word.isEmpty()) {
            query.add(new TermQuery(new Term(WORDS, word)), Occur.FILTER);
        }
        return query.build();
    }

    private static BooleanQuery.Builder gates(Person person) {
        List<String> passing = Stream.concat(Stream.of(ANYBODY), tokens(person.parties()).stream())
                .toList();
        BooleanQuery.Builder gates = new BooleanQuery.Builder()
                .add(anyOf(RECORD_GATE, passing), Occur.FILTER)
                .add(anyOf(CASE_GATE, passing), Occur.FILTER);
        if (person.limited()) {
            gates.add(anyOf(FOR_LIMITED, List.of(ANYBODY, person.party().toString())), Occur.FILTER);
        }
        return gates;
    }

    private static Query anyOf(String field, List<String> tokens) {
        return new TermInSetQuery(field, tokens.stream().map(BytesRef::new).toList());
    }

    private static Document document(Sample.Item item, List<Party> alsoGranted) {
        RecordFacts facts = item.facts();
        Document document = new Document();
        document.add(new StringField(ID, Integer.toString(item.id()), Field.Store.YES));
        document.add(new NumericDocValuesField(ID, item.id()));
        document.add(new Field(WORDS, item.words(), WITHOUT_POSITIONS));
        addTokens(
                document,
                GRANTED,
                RecordRules.grants(facts).stream().map(Grant::party).toList());
        alsoGranted.forEach(party -> addTokens(document, GRANTED, List.of(party)));
        addTokens(document, RECORD_GATE, facts.restriction().parties());
        addTokens(document, CASE_GATE, facts.inherited().parties());
        addTokens(document, FOR_LIMITED, RecordRules.isRestricted(facts) ? List.of() : List.of(facts.responsible()));
        List<String> columns = PeerColumns.of(item);
        for (int column = 0; column < columns.size(); column++) {
            document.add(new StoredField(PeerColumns.NAMES.get(column), columns.get(column)));
        }
        return document;
    }

    private static void addTokens(Document document, String field, Collection<Party> parties) {
        for (String token : parties.isEmpty() ? List.of(ANYBODY) : tokens(parties)) {
            document.add(new StringField(field, token, Field.Store.NO));
        }
    }

    private static List<String> tokens(Collection<Party> parties) {
        return parties.stream().map(Party::toString).toList();
    }

    private static FieldType wordsType() {
        FieldType type = new FieldType(StringField.TYPE_NOT_STORED);
        type.setTokenized(true);
        type.freeze();
        return type;
    }
}
