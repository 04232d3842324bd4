package org.kartotek.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.kartotek.access.Grant;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.records.Dossier;

/** Sets of records as they stood after one change, with a bit for each id. Nothing here asks who wants to know. */
public final class RecordsAt {
    private static final String BEGAN = "began";
    private static final String ENDED = "ended";
    private static final String MARK = "mark";
    private static final String RESTRICTED = "restricted";
    private static final String SHARED = "shared";

    private final Index index;
    private final long sequence;

    RecordsAt(Index index, long sequence) {
        this.index = index;
        this.sequence = sequence;
    }

    static Document document(Dossier dossier, long began, long ended) {
        RecordFacts facts = dossier.factsAt(began).orElseThrow();
        Document document = new Document();
        Fields.term(document, Fields.KEY, dossier.id() + ":" + began);
        document.add(new NumericDocValuesField(Fields.ID, dossier.id()));
        document.add(new LongField(BEGAN, began, Field.Store.NO));
        document.add(new LongField(ENDED, ended, Field.Store.NO));
        if (facts.binned()) {
            return document;
        }
        AccessFilter.addRecord(document, facts);
        for (Grant grant : RecordRules.grants(facts)) {
            Fields.term(document, field(grant.right()), grant.party().toString());
            Fields.term(document, field(grant.reason()), grant.party().toString());
        }
        Fields.term(document, Fields.UNIT, facts.unit());
        Fields.term(document, Fields.RESPONSIBLE, facts.responsible().toString());
        if (RecordRules.isRestricted(facts)) {
            Fields.term(document, MARK, RESTRICTED);
        }
        if (facts.stored().stream().anyMatch(Grant::isShare)) {
            Fields.term(document, MARK, SHARED);
        }
        dossier.caseAt(began).ifPresent(caseId -> {
            Fields.term(document, Fields.ON_CASE, caseId.toString());
            document.add(new NumericDocValuesField(Fields.ON_CASE, caseId));
        });
        return document;
    }

    public BitSet readable(Person person) {
        return ids(AccessFilter.readableRecords(person));
    }

    /** The highest right that any of these people has. */
    public Rights rights(List<Person> people) {
        Rights rights = new Rights();
        for (Person person : people) {
            Query readable = AccessFilter.readableRecords(person);
            rights.raise(ids(readable), Right.READ);
            for (Right right : List.of(Right.WRITE_DOCUMENTS, Right.FULL_WRITE)) {
                rights.raise(ids(readable, AccessFilter.granted(field(right), person)), right);
            }
        }
        return rights;
    }

    /** Whether or not the person passes the gates. */
    public BitSet granted(Person person, Reason reason) {
        return ids(reason == Reason.DEPUTY ? AccessFilter.asDeputy(person) : AccessFilter.anyOf(field(reason), person));
    }

    public BitSet ofAuthority(String key) {
        return ids(Fields.is(Fields.AUTHORITY, Party.authority(key).toString()));
    }

    public BitSet ofUnit(String key) {
        return ids(Fields.is(Fields.UNIT, key));
    }

    public BitSet onCase(long caseId) {
        return ids(Fields.is(Fields.ON_CASE, Long.toString(caseId)));
    }

    /** The records for which the party is responsible, in any unit but these. */
    public BitSet heldOutside(Party responsible, List<String> units) {
        BooleanQuery.Builder query = new BooleanQuery.Builder()
                .add(Fields.is(Fields.RESPONSIBLE, responsible.toString()), BooleanClause.Occur.FILTER);
        units.forEach(unit -> query.add(Fields.is(Fields.UNIT, unit), BooleanClause.Occur.MUST_NOT));
        return ids(query.build());
    }

    public BitSet restricted() {
        return ids(Fields.is(MARK, RESTRICTED));
    }

    public BitSet restrictedTo(Party party) {
        return ids(AccessFilter.restrictedTo(party));
    }

    public BitSet shared() {
        return ids(Fields.is(MARK, SHARED));
    }

    /** The cases on which the person can read a record. */
    public BitSet casesReached(Person person) {
        return collect(Fields.ON_CASE, AccessFilter.readableRecords(person));
    }

    private BitSet ids(Query... conditions) {
        return collect(Fields.ID, conditions);
    }

    private BitSet collect(String field, Query... conditions) {
        BooleanQuery.Builder query = new BooleanQuery.Builder()
                .add(LongField.newRangeQuery(BEGAN, 0, sequence), BooleanClause.Occur.FILTER)
                .add(LongField.newRangeQuery(ENDED, sequence + 1, Dossier.STILL), BooleanClause.Occur.FILTER);
        Arrays.stream(conditions).forEach(condition -> query.add(condition, BooleanClause.Occur.FILTER));
        return index.search(searcher -> OnePass.run(searcher, query.build(), new Values(field))).found;
    }

    private static String field(Keyed key) {
        return "grant_" + key.key();
    }

    private static final class Values extends OnePass {
        private final String field;
        private final BitSet found = new BitSet();
        private NumericDocValues values = DocValues.emptyNumeric();

        Values(String field) {
            this.field = field;
        }

        @Override
        protected void doSetNextReader(LeafReaderContext segment) throws IOException {
            values = DocValues.getNumeric(segment.reader(), field);
        }

        @Override
        public void collect(int document) throws IOException {
            if (values.advanceExact(document)) {
                found.set(Math.toIntExact(values.longValue()));
            }
        }
    }
}
