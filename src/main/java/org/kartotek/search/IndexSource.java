package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Level;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.storage.AttachmentText;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredBody;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.EntityLoader;

/** Loads what the word indexes are built from, without checking access. */
@ApplicationScoped
public class IndexSource {
    public record RecordEntry(
            long id, RecordMetadata metadata, Level level, String text, List<String> fileNamesAndTexts) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordRepository repository;

    @Inject
    private EntityLoader entityLoader;

    List<RecordEntry> records(List<Long> ids) {
        Map<Long, String> texts = texts(ids);
        List<StoredAttachment> attachments = repository.attachments(ids);
        List<Long> withText = attachments.stream()
                .filter(StoredAttachment::hasText)
                .map(StoredAttachment::id)
                .toList();
        Map<Long, String> contents = entityLoader.loadWhere(AttachmentText.class, "id", withText).stream()
                .collect(Collectors.toMap(AttachmentText::id, AttachmentText::content));
        Map<Long, List<String>> namesAndTexts = attachments.stream()
                .collect(Collectors.groupingBy(
                        StoredAttachment::recordId,
                        Collectors.flatMapping(
                                attachment -> Stream.of(attachment.name(), contents.getOrDefault(attachment.id(), "")),
                                Collectors.toList())));
        List<RecordEntry> entries = entityLoader.loadWhere(StoredRecord.class, "id", ids).stream()
                .map(record -> new RecordEntry(
                        record.id(),
                        record.metadata(),
                        record.access().level(),
                        texts.getOrDefault(record.id(), ""),
                        namesAndTexts.getOrDefault(record.id(), List.of())))
                .toList();
        entities.clear();
        return entries;
    }

    List<CaseEntry> cases(List<Long> ids) {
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
