package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.CaseFacts;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.store.Rows;

/** What the search index is built from, and the check that its answers must pass. */
@ApplicationScoped
public class Catalogue {
    public record RecordEntry(long id, Metadata metadata, Level level, String text, List<String> fileNamesAndTexts) {}

    public record CaseEntry(long id, String number, CaseDetails details, CaseFacts facts) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private RecordFiles files;

    @Inject
    private Rows rows;

    @Inject
    private Guard guard;

    public List<RecordEntry> records(List<Long> ids) {
        Map<Long, String> texts = texts(ids);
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
                files.cases(ids).values().stream().map(StoredCase::entry).toList();
        entities.clear();
        return entries;
    }

    public Optional<Long> caseNumbered(String authority, String number) {
        return files.caseNumbered(authority, number);
    }

    /** The records that the changes after that one were made to, or whose case's restriction they changed. */
    public BitSet recordsTouched(long after) {
        BitSet ids = log.touched(after, Long.MAX_VALUE, action -> true).records();
        log.touched(after, Long.MAX_VALUE, Action::restrictsCase).cases().stream()
                .forEach(caseId -> files.idsOnCase(caseId).forEach(id -> ids.set(Math.toIntExact(id))));
        return ids;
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

    /** Takes what {@link #checkedRecords} has passed. */
    public List<RecordInFull> inFull(List<RecordSummary> checked) {
        List<Long> ids = checked.stream().map(RecordSummary::id).toList();
        Map<Long, String> texts = texts(ids);
        Map<Long, List<Party>> participants = rows.where(StoredGrant.class, "record_id", ids).stream()
                .filter(grant -> grant.isLive() && grant.grant().reason() == Reason.PARTICIPANT)
                .collect(Collectors.groupingBy(
                        StoredGrant::recordId,
                        Collectors.mapping(grant -> grant.grant().party(), Collectors.toList())));
        return checked.stream()
                .map(record -> new RecordInFull(
                        record,
                        texts.getOrDefault(record.id(), ""),
                        participants.getOrDefault(record.id(), List.of()).stream()
                                .distinct()
                                .sorted()
                                .toList()))
                .toList();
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

    private Map<Long, String> texts(List<Long> ids) {
        return rows.where(StoredBody.class, "record_id", ids).stream()
                .collect(Collectors.toMap(
                        StoredBody::recordId, stored -> stored.body().text()));
    }
}
