package org.kartotek.search;

import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;

/**
 * The access rules in the index's terms. A document holds the parties that are granted and the parties that each gate
 * admits, and a query carries the user's parties, so a change of membership rewrites nothing.
 */
final class AccessFilter {
    private static final String GRANTED = "granted";
    private static final String RECORD_GATE = "recordGate";
    private static final String CASE_GATE = "caseGate";
    private static final String LIMITED_GATE = "limitedGate";
    private static final String OPEN_WHILE_EMPTY = "openWhileEmpty";

    private AccessFilter() {}

    static void addRecord(Document document, RecordFacts facts) {
        Party everyone = Party.authority(facts.authority());
        Fields.term(document, Fields.AUTHORITY, everyone.toString());
        RecordRules.grants(facts)
                .forEach(grant -> Fields.term(document, GRANTED, grant.party().toString()));
        addGate(document, RECORD_GATE, facts.restriction(), everyone);
        addGate(document, CASE_GATE, facts.inherited(), everyone);
        if (RecordRules.isRestricted(facts)) {
            Fields.term(document, LIMITED_GATE, everyone.toString());
        } else if (facts.responsible().isUser()) {
            Fields.term(document, LIMITED_GATE, facts.responsible().toString());
        }
    }

    static void addCase(Document document, CaseFacts facts) {
        Party everyone = Party.authority(facts.authority());
        Fields.term(document, Fields.AUTHORITY, everyone.toString());
        addGate(document, CASE_GATE, facts.restriction(), everyone);
        if (!facts.hasHeldRecord()) {
            Fields.term(document, OPEN_WHILE_EMPTY, facts.responsible().toString());
        }
    }

    /** Matches records only, since no case is indexed with a grant. */
    static Query readableRecords(Person person) {
        return passingGates(person)
                .add(granted(GRANTED, person), BooleanClause.Occur.FILTER)
                .build();
    }

    /** Records with a grant in that field which reaches the person, as themself or as a deputy. */
    static Query granted(String field, Person person) {
        return new BooleanQuery.Builder()
                .add(anyOf(field, person), BooleanClause.Occur.SHOULD)
                .add(asDeputy(field, person), BooleanClause.Occur.SHOULD)
                .build();
    }

    static Query asDeputy(Person person) {
        return asDeputy(GRANTED, person);
    }

    private static Query asDeputy(String field, Person person) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        person.principals()
                .forEach(principal -> any.add(
                        passingGates(principal)
                                .add(Fields.is(field, principal.party().toString()), BooleanClause.Occur.FILTER)
                                .build(),
                        BooleanClause.Occur.SHOULD));
        return any.build();
    }

    private static BooleanQuery.Builder passingGates(Person person) {
        BooleanQuery.Builder query = admitted(person).add(anyOf(RECORD_GATE, person), BooleanClause.Occur.FILTER);
        return person.limited() ? query.add(anyOf(LIMITED_GATE, person), BooleanClause.Occur.FILTER) : query;
    }

    /** @param withReadableRecords the cases on which the person can read a record */
    static Query openableCases(Person person, long[] withReadableRecords) {
        Query wayIn = new BooleanQuery.Builder()
                .add(LongPoint.newSetQuery(Fields.CASE_ID, withReadableRecords), BooleanClause.Occur.SHOULD)
                .add(anyOf(OPEN_WHILE_EMPTY, person), BooleanClause.Occur.SHOULD)
                .build();
        return admitted(person).add(wayIn, BooleanClause.Occur.FILTER).build();
    }

    static Query restrictedTo(Party party) {
        return new BooleanQuery.Builder()
                .add(Fields.is(RECORD_GATE, party.toString()), BooleanClause.Occur.SHOULD)
                .add(Fields.is(CASE_GATE, party.toString()), BooleanClause.Occur.SHOULD)
                .build();
    }

    static Query anyOf(String field, Person person) {
        return new TermInSetQuery(
                field,
                person.parties().stream()
                        .map(party -> new BytesRef(party.toString()))
                        .toList());
    }

    private static BooleanQuery.Builder admitted(Person person) {
        return new BooleanQuery.Builder()
                .add(person.active() ? anyOf(Fields.AUTHORITY, person) : Fields.NOTHING, BooleanClause.Occur.FILTER)
                .add(anyOf(CASE_GATE, person), BooleanClause.Occur.FILTER);
    }

    private static void addGate(Document document, String field, Restriction restriction, Party everyone) {
        (restriction.applies() ? restriction.parties() : List.of(everyone))
                .forEach(party -> Fields.term(document, field, party.toString()));
    }
}
