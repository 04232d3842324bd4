package org.kartotek.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.TextFolding;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.Passages;
import org.kartotek.search.lucene.WordAnalysis;

/** Turns records, files and cases into index documents. */
final class LuceneDocuments {
    private LuceneDocuments() {}

    /** Holds none of the case's words or its number: a reader of the record may be unable to open the case. */
    static List<Document> of(IndexSource.RecordEntry record) {
        RecordMetadata metadata = record.metadata();
        Document document =
                start(record.id(), Long.toString(record.id()), metadata.title(), metadata.status(), metadata.date());
        addDate(document, IndexFields.DEADLINE, SortOrder.Column.DEADLINE, metadata.deadline());
        List<String> shortTexts = new ArrayList<>(List.of(Long.toString(record.id()), metadata.title()));
        metadata.optionalTexts().forEach(text -> shortTexts.add(text.value()));
        return Passages.add(document, List.of(record.text()), shortTexts);
    }

    /** A file is found under its record's id. */
    static List<Document> ofFile(long id, long recordId, String version, String name, String text) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(id));
        IndexFields.addTerm(document, IndexFields.VERSION, version);
        document.add(new NumericDocValuesField(IndexFields.ID, recordId));
        document.add(new NumericDocValuesField(IndexFields.FILE, id));
        return Passages.add(document, List.of(name, text), List.of());
    }

    static Document of(CaseEntry entry) {
        CaseDetails details = entry.details();
        Document document = start(entry.id(), entry.number(), details.title(), details.status(), details.date());
        WordAnalysis.add(document, entry.number());
        WordAnalysis.add(document, details.title());
        IndexFields.addTerm(document, IndexFields.NUMBER, TextFolding.comparableName(entry.number()));
        IndexFields.addTerm(
                document, IndexFields.RESPONSIBLE, details.responsible().toString());
        IndexFields.addTerm(document, IndexFields.UNIT, details.unit());
        SortOrder.addKey(document, SortOrder.Column.NUMBER, entry.number());
        return document;
    }

    private static Document start(long id, String number, String title, Status status, @Nullable LocalDate date) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(id));
        document.add(new NumericDocValuesField(IndexFields.ID, id));
        IndexFields.addTerm(document, IndexFields.STATUS, status.key());
        WordAnalysis.addTitle(document, number + " " + title);

        SortOrder.addKey(document, SortOrder.Column.TITLE, title);
        SortOrder.addKey(
                document, SortOrder.Column.STATUS, List.of(Status.values()).indexOf(status));
        addDate(document, IndexFields.DATE, SortOrder.Column.DATE, date);
        return document;
    }

    private static void addDate(Document document, String field, SortOrder.Column column, @Nullable LocalDate date) {
        if (date != null) {
            document.add(new LongPoint(field, date.toEpochDay()));
        }
        SortOrder.addKey(document, column, date);
    }
}
