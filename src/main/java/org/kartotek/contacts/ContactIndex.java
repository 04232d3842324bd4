package org.kartotek.contacts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.JobBatch;
import org.kartotek.accessindex.UnindexedChanges;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.search.IndexSource;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.LuceneIndex;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.search.lucene.SegmentIds;

/** Finds correspondents by the beginnings of their words. The caller says which records and cases may count. */
@ApplicationScoped
public class ContactIndex extends LuceneIndex {

    /** A contact, and the record or case on which it was found. */
    record Hit(int holder, long contact) {}

    /** The first hits, and how many contacts there are in all. */
    record Found(long total, List<Hit> first) {}

    @FunctionalInterface
    private interface Visitor {
        void visit(int holder, int document, int ordinal);
    }

    @Inject
    private UnindexedChanges changes;

    @Inject
    private IndexSource source;

    private final ContactOrdinals ordinals = new ContactOrdinals();

    @Override
    public String name() {
        return "contacts";
    }

    /** Each contact counts once, at the first of its hits whose holder is readable. */
    Found find(Query query, ReadableHolders readable, int most) {
        return runOrRebuild(() -> caughtUp().search(searcher -> {
            ContactMatches matches = new ContactMatches(most);
            visit(searcher, query, readable, matches::add);
            List<Hit> first = new ArrayList<>();
            for (int document : matches.firstDocuments()) {
                first.add(hitAt(searcher, document));
            }
            return new Found(matches.contacts(), first);
        }));
    }

    /** The readable records and cases that have each of the contacts, in the order of the keys. */
    List<int[]> holders(List<String> keys, ReadableHolders readable) {
        Query query = new TermInSetQuery(
                IndexFields.CONTACT, keys.stream().map(BytesRef::new).toList());
        return runOrRebuild(() -> caughtUp().search(searcher -> {
            Map<Integer, IntStream.Builder> byContact = new HashMap<>();
            visit(
                    searcher,
                    query,
                    readable,
                    (holder, document, ordinal) -> byContact
                            .computeIfAbsent(ordinal, any -> IntStream.builder())
                            .add(holder));
            return keys.stream()
                    .map(key -> byContact
                            .getOrDefault(ordinals.find(ContactDocuments.number(key)), IntStream.builder())
                            .build()
                            .toArray())
                    .toList();
        }));
    }

    int[] holders(String key, ReadableHolders readable) {
        return holders(List.of(key), readable).getFirst();
    }

    @Override
    protected String format() {
        return "1";
    }

    @Override
    protected List<IORunnable> steps(LuceneStore store, long upTo) {
        ChangeLog.Touched touched = changes.toRead(store, upTo, Action::showsInLists);
        List<IORunnable> steps = new ArrayList<>(inBatches(touched.records(), ids -> putRecords(store, ids)));
        steps.addAll(inBatches(touched.cases(), ids -> putCases(store, ids)));
        return steps;
    }

    /** Nobody is readable to a new record or case before the access index has it. Of others a job changes no correspondent. */
    @Override
    public void prepare(JobBatch batch) throws IOException {
        LuceneStore store = content();
        putRecords(store, batch.newRecords());
        putCases(store, batch.newCases());
        store.refresh();
        store.preparation().add(batch, batch.records(), batch.newCases());
    }

    @Override
    public void removePrepared(JobDiscarded job) throws IOException {
        BitSet holders = new BitSet();
        job.newRecords().stream().forEach(id -> holders.set(Math.toIntExact(ContactDocuments.ofRecord(id))));
        job.newCases().stream().forEach(id -> holders.set(Math.toIntExact(ContactDocuments.ofCase(id))));
        content().deleteAll(holders);
    }

    private void putRecords(LuceneStore store, List<Long> ids) throws IOException {
        for (Map.Entry<Long, List<Correspondent>> record :
                source.correspondents(ids).entrySet()) {
            put(store, ContactDocuments.ofRecord(record.getKey()), record.getValue());
        }
    }

    private void putCases(LuceneStore store, List<Long> ids) throws IOException {
        for (CaseEntry entry : source.cases(ids)) {
            put(store, ContactDocuments.ofCase(entry.id()), entry.details().correspondents());
        }
    }

    private static void put(LuceneStore store, long holder, List<Correspondent> correspondents) throws IOException {
        if (correspondents.isEmpty()) {
            store.delete(holder);
        } else {
            store.put(ContactDocuments.of(holder, correspondents));
        }
    }

    /** Goes backwards, since the newest documents mostly lie last. */
    private void visit(IndexSearcher searcher, Query query, ReadableHolders readable, Visitor visitor)
            throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext leaf : searcher.getLeafContexts().reversed()) {
            Scorer scorer = weight.scorer(leaf);
            if (scorer == null) {
                continue;
            }
            LeafReader segment = leaf.reader();
            int[] holders = SegmentIds.of(segment).byDocument;
            int[] contacts = ordinals.of(segment);
            FixedBitSet matching = new FixedBitSet(segment.maxDoc());
            matching.or(scorer.iterator());
            Bits live = segment.getLiveDocs();
            if (live != null) {
                live.applyMask(matching, 0);
            }
            long[] words = matching.getBits();
            for (int word = words.length - 1; word >= 0; word--) {
                int first = word * Long.SIZE;
                long shown = 0;
                for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                    int at = Long.numberOfTrailingZeros(bits);
                    shown |= readable.bit(holders[first + at]) << at;
                }
                for (; shown != 0; shown &= shown - 1) {
                    int document = first + Long.numberOfTrailingZeros(shown);
                    visitor.visit(holders[document], leaf.docBase + document, contacts[document]);
                }
            }
        }
    }

    private static Hit hitAt(IndexSearcher searcher, int document) throws IOException {
        LeafReaderContext leaf =
                searcher.getLeafContexts().get(ReaderUtil.subIndex(document, searcher.getLeafContexts()));
        NumericDocValues numbers = DocValues.getNumeric(leaf.reader(), ContactDocuments.CONTACT_NUMBER);
        numbers.advance(document - leaf.docBase);
        return new Hit(SegmentIds.of(leaf.reader()).byDocument[document - leaf.docBase], numbers.longValue());
    }
}
