package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IORunnable;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.accessindex.JobBatch;
import org.kartotek.accessindex.UnindexedChanges;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.TextFolding;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.search.lucene.HitMapper;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.LuceneStore;

/**
 * The word index of cases. It also holds what decides who can open a case: the parties that its restriction admits, and
 * its responsible for as long as it has never held a record.
 */
@ApplicationScoped
public class CaseIndex extends WordIndex {
    private static final String ADMITS = "admits";
    private static final String OPEN_WHILE_EMPTY = "openWhileEmpty";

    @Inject
    private UnindexedChanges changes;

    @Inject
    private IndexSource source;

    @Override
    public String name() {
        return "cases";
    }

    /** The cases that the person can open, given their authority's cases and those on which they can read a record. */
    BitSet openable(Person person, BitSet ofAuthority, BitSet withReadableRecords) {
        BitSet ids = matching(anyOf(OPEN_WHILE_EMPTY, person));
        ids.or(withReadableRecords);
        ids.and(ofAuthority);
        ids.and(matching(anyOf(ADMITS, person)));
        return ids;
    }

    /** Whether any case may have that number. Nearly every search is spared a statement by asking this first. */
    boolean mayHaveNumber(String number) {
        Query query = IndexFields.termQuery(IndexFields.NUMBER, TextFolding.comparableName(number));
        return search(searcher -> searcher.count(query) > 0);
    }

    /** The cases of any authority that have one of the numbers. The caller must check access to each. */
    public BitSet withAnyNumber(Set<String> numbers) {
        return matching(new TermInSetQuery(
                IndexFields.NUMBER,
                numbers.stream()
                        .map(TextFolding::comparableName)
                        .map(BytesRef::new)
                        .toList()));
    }

    @Override
    protected List<IORunnable> steps(LuceneStore store, long upTo) throws IOException {
        ChangeLog.Touched touched = changes.toRead(store, upTo, Action::showsInLists);
        // A record alters its case's document only by being the first on it.
        if (!touched.casesOfRecords().isEmpty()) {
            Query empty = new PrefixQuery(new Term(OPEN_WHILE_EMPTY, ""));
            touched.casesOfRecords().and(store.search(searcher -> HitMapper.matching(searcher, empty)));
            touched.cases().or(touched.casesOfRecords());
        }
        return inBatches(touched.cases(), ids -> put(store, ids));
    }

    /** No list holds a new case before the access index does. Another case's document must wait for the effect. */
    @Override
    public void prepare(JobBatch batch) throws IOException {
        LuceneStore store = content();
        put(store, batch.newCases());
        store.refresh();
        store.preparation().add(batch, List.of(), batch.newCases());
    }

    @Override
    public void removePrepared(JobDiscarded job) throws IOException {
        content().deleteAll(job.newCases());
    }

    private void put(LuceneStore store, List<Long> ids) throws IOException {
        for (CaseEntry entry : source.cases(ids)) {
            store.put(List.of(document(entry)));
        }
    }

    private static Document document(CaseEntry entry) {
        CaseFacts facts = entry.facts();
        Document document = LuceneDocuments.of(entry);
        List<Party> admitted = facts.restriction().applies()
                ? facts.restriction().parties()
                : List.of(Party.authority(facts.authority()));
        admitted.forEach(party -> IndexFields.addTerm(document, ADMITS, party.toString()));
        if (!facts.hasHeldRecord()) {
            IndexFields.addTerm(document, OPEN_WHILE_EMPTY, facts.responsible().toString());
        }
        return document;
    }

    private static Query anyOf(String field, Person person) {
        return new TermInSetQuery(
                field,
                person.parties().stream()
                        .map(party -> new BytesRef(party.toString()))
                        .toList());
    }
}
