package org.kartotek.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.TextFolding;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.IndexFields;
import org.kartotek.search.lucene.Passages;
import org.kartotek.search.lucene.WordAnalysis;
import org.kartotek.sharing.ConversationTexts;

/** Turns records, files, conversations and cases into index documents. */
final class LuceneDocuments {
    private static final Pattern MAIL_FILE = Pattern.compile("(?i)\\.(eml|msg)$");

    private LuceneDocuments() {}

    /** Holds none of the case's words or its number: a reader of the record may be unable to open the case. */
    static List<Document> of(IndexSource.RecordEntry record) {
        RecordMetadata metadata = record.metadata();
        Document document = start(record.id(), metadata.title(), metadata.status(), metadata.date());
        addDate(document, IndexFields.DEADLINE, SortOrder.Column.DEADLINE, metadata.deadline());
        IndexFields.addTerm(document, IndexFields.TYPE, metadata.type().key());
        List<Document> documents = Passages.add(
                document,
                List.of(new Passages.Text(record.text(), "", false)),
                Stream.concat(
                                metadata.optionalTexts().stream().map(RecordMetadata.Text::value),
                                addContacts(document, metadata.correspondents()).stream())
                        .toList());
        WordAnalysis.addHeading(document, Long.toString(record.id()), metadata.title());
        return documents;
    }

    /** A file is found under its record's id. */
    static List<Document> ofFile(long id, long recordId, String version, String name, String text) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(id));
        IndexFields.addTerm(document, IndexFields.VERSION, version);
        document.add(new NumericDocValuesField(IndexFields.ID, recordId));
        // A mail holds its attachments too, and a snippet should name the attachment itself, also if that is a mail.
        boolean isMail = MAIL_FILE.matcher(name).find();
        document.add(new NumericDocValuesField(IndexFields.RANK, isMail ? Long.MAX_VALUE - id : id));
        List<Passages.Text> texts = new ArrayList<>();
        texts.add(new Passages.Text(name, new Snippet.FilePlace(id, name, "", 0).write(), false));
        List<FileSection> sections = FileSection.read(text);
        for (int at = 0; at < sections.size(); at++) {
            FileSection section = sections.get(at);
            String place = new Snippet.FilePlace(id, name, section.inside(), section.page()).write();
            boolean goesOn =
                    at + 1 < sections.size() && sections.get(at + 1).inside().equals(section.inside());
            texts.add(new Passages.Text(section.text(), place, goesOn));
        }
        return Passages.add(document, texts, List.of());
    }

    static List<Document> of(ConversationTexts.Texts texts) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(texts.record()));
        document.add(new NumericDocValuesField(IndexFields.ID, texts.record()));
        document.add(new NumericDocValuesField(IndexFields.RANK, texts.chat()));
        String members = texts.members();
        if (members != null) {
            document.add(new BinaryDocValuesField(IndexFields.READERS, new BytesRef(members)));
        }
        return Passages.add(
                document,
                texts.messages().stream()
                        .map(message -> new Passages.Text(message, "", false))
                        .toList(),
                List.of());
    }

    static Document of(CaseEntry entry) {
        CaseDetails details = entry.details();
        Document document = start(entry.id(), details.title(), details.status(), details.date());
        addDate(document, IndexFields.DEADLINE, SortOrder.Column.DEADLINE, details.deadline());
        Passages.add(document, List.of(), addContacts(document, details.correspondents()));
        WordAnalysis.addHeading(document, entry.number(), details.title());
        IndexFields.addTerm(document, IndexFields.NUMBER, TextFolding.comparableName(entry.number()));
        IndexFields.addTerm(
                document, IndexFields.RESPONSIBLE, details.responsible().toString());
        IndexFields.addTerm(document, IndexFields.UNIT, details.unit());
        SortOrder.addKey(document, SortOrder.Column.NUMBER, entry.number());
        return document;
    }

    private static Document start(long id, String title, Status status, @Nullable LocalDate date) {
        Document document = new Document();
        IndexFields.addTerm(document, IndexFields.KEY, Long.toString(id));
        document.add(new NumericDocValuesField(IndexFields.ID, id));
        IndexFields.addTerm(document, IndexFields.STATUS, status.key());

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

    /** Returns the texts by which the correspondents are to be found. */
    private static List<String> addContacts(Document document, List<Correspondent> correspondents) {
        correspondents.forEach(one -> IndexFields.addTerm(document, IndexFields.CONTACT, one.key()));
        return correspondents.stream()
                .flatMap(one -> one.searchedTexts().stream())
                .toList();
    }
}
