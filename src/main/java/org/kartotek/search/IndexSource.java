package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.storage.AttachmentText;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredBody;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.Rows;

/** Loads what the word indexes are built from, without checking access. */
@ApplicationScoped
public class IndexSource {
    public record RecordEntry(
            long id, RecordMetadata metadata, Level level, String text, List<String> fileNamesAndTexts) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private RecordRepository repository;

    @Inject
    private Rows rows;

    @Inject
    private AccessGuard guard;

    public List<RecordEntry> records(List<Long> ids) {
        Map<Long, String> texts = texts(ids);
        List<StoredAttachment> attachments = repository.attachments(ids);
        Map<Long, String> contents = rows
                .where(
                        AttachmentText.class,
                        "id",
                        attachments.stream()
                                .filter(StoredAttachment::isRead)
                                .map(StoredAttachment::id)
                                .toList())
                .stream()
                .collect(Collectors.toMap(text -> text.id, text -> text.content));
        Map<Long, List<String>> names = attachments.stream()
                .collect(Collectors.groupingBy(
                        StoredAttachment::recordId,
                        Collectors.flatMapping(
                                file -> Stream.of(file.name(), contents.getOrDefault(file.id(), "")),
                                Collectors.toList())));
        List<RecordEntry> entries = rows.where(StoredRecord.class, "id", ids).stream()
                .map(file -> new RecordEntry(
                        file.id(),
                        file.metadata(),
                        file.access().level(),
                        texts.getOrDefault(file.id(), ""),
                        names.getOrDefault(file.id(), List.of())))
                .toList();
        entities.clear();
        return entries;
    }

    public List<CaseEntry> cases(List<Long> ids) {
        List<CaseEntry> entries =
                repository.cases(ids).values().stream().map(StoredCase::entry).toList();
        entities.clear();
        return entries;
    }

    public Optional<Long> caseNumbered(String authority, String number) {
        return repository.caseNumbered(authority, number);
    }

    /** The records that the changes after that one were made to, or whose case's restriction they changed. */
    public BitSet recordsTouched(long after) {
        BitSet ids = log.touched(after, Long.MAX_VALUE, action -> true).records();
        log.touched(after, Long.MAX_VALUE, Action::restrictsCase).cases().stream()
                .forEach(caseId -> repository.idsOnCase(caseId).forEach(id -> ids.set(Math.toIntExact(id))));
        return ids;
    }

    public boolean opens(Viewer viewer, CaseId caseId) {
        return guard.openable(viewer, caseId).isPresent();
    }

    /** Takes records that {@link ResultVerifier} has passed. */
    public List<ExportedRecord> inFull(List<RecordSummary> checked) {
        List<Long> ids = checked.stream().map(RecordSummary::id).toList();
        Map<Long, String> texts = texts(ids);
        Map<Long, List<Party>> participants = rows.where(StoredGrant.class, "record_id", ids).stream()
                .filter(grant -> grant.isLive() && grant.grant().reason() == Reason.PARTICIPANT)
                .collect(Collectors.groupingBy(
                        StoredGrant::recordId,
                        Collectors.mapping(grant -> grant.grant().party(), Collectors.toList())));
        return checked.stream()
                .map(record -> new ExportedRecord(
                        record,
                        texts.getOrDefault(record.id(), ""),
                        participants.getOrDefault(record.id(), List.of()).stream()
                                .distinct()
                                .sorted()
                                .toList()))
                .toList();
    }

    private Map<Long, String> texts(List<Long> ids) {
        return rows.where(StoredBody.class, "record_id", ids).stream()
                .collect(Collectors.toMap(
                        StoredBody::recordId, stored -> stored.body().text()));
    }
}
