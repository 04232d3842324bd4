package org.kartotek.search;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.RecordFacts;
import org.kartotek.common.Folding;
import org.kartotek.records.CaseDetails;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Holder;
import org.kartotek.records.Metadata;
import org.kartotek.records.Status;

/** Turns records and cases into index documents. */
final class Documents {
    private Documents() {}

    /** Holds none of the case's words or its number: a reader of the record may be unable to open the case. */
    static Document of(Catalogue.RecordEntry record) {
        Metadata metadata = record.metadata();
        RecordFacts facts = record.facts();
        Document document = start(
                "record:",
                record.id(),
                Long.toString(record.id()),
                metadata.title(),
                metadata.status(),
                metadata.date(),
                new Holder(facts.responsible(), facts.unit()));
        AccessFilter.addRecord(document, facts);
        Words.add(document, metadata.keywords());
        Words.add(document, record.text());
        record.fileNamesAndTexts().forEach(name -> Words.add(document, name));
        Fields.term(document, Fields.LEVEL, facts.level().key());
        Map.of(
                        Fields.LEVEL,
                        facts.level().key(),
                        Fields.STATUS,
                        metadata.status().key(),
                        Fields.UNIT,
                        facts.unit())
                .forEach((field, value) -> FacetTally.add(document, field, value));
        Order.addKey(document, Order.Column.LEVEL, List.of(Level.values()).indexOf(facts.level()));
        facts.stored().stream()
                .filter(Grant::isShare)
                .forEach(share ->
                        Fields.term(document, Fields.SHARED_WITH, share.party().toString()));
        addDate(document, Fields.DEADLINE, Order.Column.DEADLINE, metadata.deadline());
        Long caseId = record.caseId();
        if (caseId != null) {
            Fields.term(document, Fields.ON_CASE, caseId.toString());
            document.add(new NumericDocValuesField(Fields.ON_CASE, caseId));
        }
        return document;
    }

    static Document of(Catalogue.CaseEntry entry) {
        CaseDetails details = entry.details();
        Document document = start(
                "case:",
                entry.id(),
                entry.number(),
                details.title(),
                details.status(),
                details.date(),
                new Holder(details.responsible(), details.unit()));
        AccessFilter.addCase(document, entry.facts());
        document.add(new LongPoint(Fields.CASE_ID, entry.id()));
        return document;
    }

    private static Document start(
            String kind, long id, String number, String title, Status status, @Nullable LocalDate date, Holder holder) {
        Document document = new Document();
        Fields.term(document, Fields.KEY, kind + id);
        document.add(new NumericDocValuesField(Fields.ID, id));
        Fields.term(document, Fields.NUMBER, Folding.name(number));
        Fields.term(document, Fields.STATUS, status.key());
        Fields.term(document, Fields.RESPONSIBLE, holder.responsible().toString());
        Fields.term(document, Fields.UNIT, holder.unit());
        Words.add(document, number);
        Words.add(document, title);
        Words.addTitle(document, number + " " + title);
        Order.addKey(document, Order.Column.NUMBER, number);
        Order.addKey(document, Order.Column.TITLE, title);
        Order.addKey(document, Order.Column.STATUS, List.of(Status.values()).indexOf(status));
        addDate(document, Fields.DATE, Order.Column.DATE, date);
        return document;
    }

    private static void addDate(Document document, String field, Order.Column column, @Nullable LocalDate date) {
        if (date != null) {
            document.add(new LongPoint(field, date.toEpochDay()));
        }
        Order.addKey(document, column, date);
    }
}
