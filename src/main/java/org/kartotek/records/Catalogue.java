package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.audit.ChangeLog;
import org.kartotek.store.Rows;

/** What the search index is built from, and the check that its answers must pass. */
@ApplicationScoped
public class Catalogue {
    public record RecordEntry(
            long id,
            Metadata metadata,
            RecordFacts facts,
            @Nullable Long caseId,
            String text,
            List<String> fileNamesAndTexts) {}

    public record CaseEntry(long id, String number, CaseDetails details, CaseFacts facts) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordFiles files;

    @Inject
    private Rows rows;

    @Inject
    private Guard guard;

    public List<RecordEntry> records(List<Long> ids) {
        Map<Long, String> texts = rows.where(StoredBody.class, "record_id", ids).stream()
                .collect(Collectors.toMap(
                        StoredBody::recordId, stored -> stored.body().text()));
        List<Attachment> attachments = files.attachments(ids);
        Map<Long, String> contents = rows
                .where(
                        AttachmentText.class,
                        "id",
                        attachments.stream()
                                .filter(Attachment::isRead)
                                .map(Attachment::id)
                                .toList())
                .stream()
                .collect(Collectors.toMap(text -> text.id, text -> text.content));
        Map<Long, List<String>> names = attachments.stream()
                .collect(Collectors.groupingBy(
                        Attachment::recordId,
                        Collectors.flatMapping(
                                file -> Stream.of(file.name(), contents.getOrDefault(file.id(), "")),
                                Collectors.toList())));
        List<RecordEntry> entries = files.load(ids).stream()
                .map(file -> new RecordEntry(
                        file.id(),
                        file.record().metadata(),
                        file.facts(),
                        file.record().access().caseId(),
                        texts.getOrDefault(file.id(), ""),
                        names.getOrDefault(file.id(), List.of())))
                .toList();
        entities.clear();
        return entries;
    }

    public List<CaseEntry> cases(List<Long> ids) {
        List<CaseEntry> entries =
                files.cases(ids).values().stream().map(StoredCase::entry).toList();
        entities.clear();
        return entries;
    }

    public List<Long> recordsOn(long caseId) {
        return files.idsOnCase(caseId);
    }

    public Optional<Long> caseNumbered(String authority, String number) {
        return files.caseNumbered(authority, number);
    }

    public List<Long> casesOf(String authority) {
        return entities.createQuery("SELECT c.id FROM StoredCase c WHERE c.authority = :authority", Long.class)
                .setParameter("authority", authority)
                .getResultList();
    }

    /** The records that these changes were made to, or whose case's restriction they changed. */
    public List<Long> recordsTouched(List<ChangeLog.Touch> touches) {
        Stream<Long> inheriting = touches.stream()
                .filter(touch -> touch.action().restrictsCase())
                .flatMap(touch -> Stream.ofNullable(touch.caseId()))
                .distinct()
                .flatMap(caseId -> recordsOn(caseId).stream());
        return Stream.concat(touches.stream().flatMap(touch -> Stream.ofNullable(touch.recordId())), inheriting)
                .distinct()
                .sorted()
                .toList();
    }

    public boolean opens(Viewer viewer, String caseId) {
        return guard.openable(viewer, caseId).isPresent();
    }

    /** Fails, rather than show or silently drop a row, if the index and the decision disagree. */
    public List<RecordSummary> checkedRecords(Viewer viewer, List<Long> ids) {
        return agreed(
                ids,
                files.load(ids).stream()
                        .map(file -> RecordSummary.of(file, viewer))
                        .filter(summary -> summary.myRight().atLeast(Right.READ))
                        .toList());
    }

    /** For each case, {@code readable} has a record on it that the index says the viewer can read. */
    public List<CaseView> checkedCases(Viewer viewer, List<Long> ids, List<Long> readable) {
        Set<Long> opened = files.load(readable).stream()
                .filter(file -> file.rightOf(viewer.person()).atLeast(Right.READ))
                .flatMap(file -> Stream.ofNullable(file.record().access().caseId()))
                .collect(Collectors.toSet());
        Map<Long, StoredCase> cases = files.cases(ids);
        return agreed(
                ids,
                ids.stream()
                        .flatMap(id -> Stream.ofNullable(cases.get(id)))
                        .filter(stored ->
                                CaseRules.opens(viewer.person(), stored.facts(), () -> opened.contains(stored.id())))
                        .map(stored -> CaseView.of(stored, viewer))
                        .toList());
    }

    public static IllegalStateException disagreement() {
        return new IllegalStateException(
                "The index disagrees with the access decision. Stop the server and delete the index folder.");
    }

    private static <T> List<T> agreed(List<Long> ids, List<T> passed) {
        if (passed.size() != ids.size()) {
            throw disagreement();
        }
        return passed;
    }
}
