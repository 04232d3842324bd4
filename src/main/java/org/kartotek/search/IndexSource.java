package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.filetext.AttachmentText;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredBody;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.EntityLoader;

/** Loads what the word indexes are built from, without checking access. */
@ApplicationScoped
public class IndexSource {
    public record RecordEntry(long id, RecordMetadata metadata, String text) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordRepository repository;

    @Inject
    private EntityLoader entityLoader;

    List<RecordEntry> records(List<Long> ids) {
        Map<Long, String> texts = texts(ids);
        List<RecordEntry> entries = repository.records(ids).stream()
                .map(record -> new RecordEntry(record.id(), record.metadata(), texts.getOrDefault(record.id(), "")))
                .toList();
        entities.clear();
        return entries;
    }

    /** With those that have been removed. */
    List<StoredAttachment> attachments(List<Long> recordIds) {
        return entityLoader.loadWhere(StoredAttachment.class, "record_id", recordIds);
    }

    /** Is empty until the text has been read from the file. */
    String text(StoredAttachment attachment) {
        return attachment.hasText()
                ? entityLoader.loadWhere(AttachmentText.class, "id", List.of(attachment.id())).stream()
                        .map(AttachmentText::content)
                        .findFirst()
                        .orElse("")
                : "";
    }

    /** By the record's id. A record that has never had any is left out. */
    public Map<Long, List<Correspondent>> correspondents(List<Long> ids) {
        Map<Long, List<Correspondent>> found = new TreeMap<>();
        repository.records(ids).stream()
                .filter(StoredRecord::hasHadCorrespondents)
                .forEach(record -> found.put(record.id(), record.metadata().correspondents()));
        entities.clear();
        return found;
    }

    public List<CaseEntry> cases(List<Long> ids) {
        List<CaseEntry> entries =
                repository.cases(ids).values().stream().map(StoredCase::entry).toList();
        entities.clear();
        return entries;
    }

    /** The plain text of each record's record document. */
    Map<Long, String> texts(List<Long> ids) {
        return entityLoader.loadWhere(StoredBody.class, "record_id", ids).stream()
                .collect(Collectors.toMap(
                        StoredBody::recordId, stored -> stored.body().text()));
    }
}
