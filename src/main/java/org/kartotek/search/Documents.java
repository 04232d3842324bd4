package org.kartotek.search;

import java.time.LocalDate;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.common.Folding;
import org.kartotek.records.CaseDetails;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Metadata;
import org.kartotek.records.Status;

/** Turns records and cases into index documents. */
final class Documents {
    private Documents() {}

    /** Holds none of the case's words or its number: a reader of the record may be unable to open the case. */
    static Document of(Catalogue.RecordEntry record) {
        Metadata metadata = record.metadata();
        Document document =
                start(record.id(), Long.toString(record.id()), metadata.title(), metadata.status(), metadata.date());
        Words.add(document, metadata.keywords());
        Words.add(document, record.text());
        record.fileNamesAndTexts().forEach(name -> Words.add(document, name));
        Order.addKey(document, Order.Column.LEVEL, List.of(Level.values()).indexOf(record.level()));
        addDate(document, Fields.DEADLINE, Order.Column.DEADLINE, metadata.deadline());
        return document;
    }

    static Document of(Catalogue.CaseEntry entry) {
        CaseDetails details = entry.details();
        Document document = start(entry.id(), entry.number(), details.title(), details.status(), details.date());
        Fields.term(document, Fields.NUMBER, Folding.name(entry.number()));
        Fields.term(document, Fields.RESPONSIBLE, details.responsible().toString());
        Fields.term(document, Fields.UNIT, details.unit());
        Order.addKey(document, Order.Column.NUMBER, entry.number());
        return document;
    }

    private static Document start(long id, String number, String title, Status status, @Nullable LocalDate date) {
        Document document = new Document();
        Fields.term(document, Fields.KEY, Long.toString(id));
        document.add(new NumericDocValuesField(Fields.ID, id));
        Fields.term(document, Fields.STATUS, status.key());
        Words.add(document, number);
        Words.add(document, title);
        Words.addTitle(document, number + " " + title);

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
