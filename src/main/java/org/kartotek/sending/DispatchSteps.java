package org.kartotek.sending;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Right;
import org.kartotek.approvals.ApprovalWriter;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.ReadAction;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.paging.Paging;
import org.kartotek.letters.Letter;
import org.kartotek.letters.LetterComposer;
import org.kartotek.letters.StoredJson;
import org.kartotek.mail.MailWriter;
import org.kartotek.mail.OriginalMails;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.Sql;

/** The transactions of a {@link SendingService}, between which it makes its files. */
@ApplicationScoped
public class DispatchSteps {

    /** {@code answered} is the file of the mail that the record replies to. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
    record Prepared(
            Outgoing outgoing,
            byte[] logo,
            List<MailComposer.Attached> files,
            Optional<Path> answered,
            boolean sentBefore) {}

    @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
    record LetterWithLogo(Letter letter, byte[] logo) {}

    /** The mail or the PDF that is to leave. {@code messageId} is empty for the post. */
    record Rendered(String version, DocumentFiles.Staged bytes, List<SentFile> files, String messageId) {}

    private static final int RECORDS_SEARCHED_FOR_THREAD = 5;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private DispatchCheck check;

    @Inject
    private LetterComposer composer;

    @Inject
    private RecordWriter records;

    @Inject
    private SearchService search;

    @Inject
    private OriginalMails originals;

    @Inject
    private MailWriter mails;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    @Inject
    private ReadLog reads;

    @Inject
    private Sql sql;

    @Inject
    private ApprovalWriter approvals;

    /** With {@code isShown} it is logged as a view of the record. */
    @Reads
    @Transactional
    LetterWithLogo letter(Caller caller, RecordId id, boolean isShown) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.READ);
        Letter letter = check.letter(viewer, loaded);
        if (isShown) {
            guard.logView(viewer, loaded, ReadAction.RECORD_VIEWED, new Differences());
        }
        return new LetterWithLogo(letter, composer.logo(letter));
    }

    @Reads
    @Transactional
    Prepared prepare(Caller caller, RecordId id, NewDispatch given, Precondition precondition) {
        reads.countRefusalAsChange();
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.FULL_WRITE);
        Outgoing outgoing = check.check(viewer, loaded, given);
        precondition.check(outgoing.version());
        List<MailComposer.Attached> files = outgoing.enclosures().stream()
                .map(file -> new MailComposer.Attached(file.name(), documentFiles.path(file.sha256())))
                .toList();
        boolean sentBefore = sql.queryLong(
                        "SELECT COUNT(*) FROM dispatch WHERE record_id = ? AND status NOT IN ('FAILED', 'CANCELLED')",
                        List.of(loaded.id()))
                > 0;
        Optional<Path> answered = outgoing.via() == Via.EMAIL
                ? answeredMail(caller, viewer, loaded, outgoing.letter())
                : Optional.empty();
        reads.setTarget(loaded.record().target());
        return new Prepared(outgoing, composer.logo(outgoing.letter()), files, answered, sentBefore);
    }

    /** Everything is checked again, and a record that has changed since its file was made is refused. */
    @Writes
    @Transactional
    DispatchView store(Caller caller, RecordId id, NewDispatch given, Rendered rendered) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, id, Right.FULL_WRITE);
        Outgoing outgoing = check.check(viewer, loaded, given);
        Precondition.version(rendered.version()).check(outgoing.version());
        Change change = log.change();

        StoredDispatch row = new StoredDispatch();
        row.id = change.nextNumber("dispatch");
        row.recordId = loaded.id();
        row.via = outgoing.via();
        row.madeBy = viewer.username();
        row.madeAt = change.at().toEpochMilli();
        row.recipients = Correspondents.write(outgoing.letter().addressees());
        row.files = StoredJson.write(rendered.files());
        row.sha256 = rendered.bytes().sha256();
        row.approvalId = outgoing.approvalId();
        row.queue(viewer.username(), change.at());
        if (row.via == Via.POST) {
            row.end(DispatchStatus.SENT, change.at());
        } else {
            mails.noteSent(loaded.id(), rendered.messageId());
        }
        entities.persist(row);
        documentFiles.store(rendered.bytes());

        approvals.cancelPending(viewer.username(), loaded);
        StoredRecord record = loaded.record();
        change.log(
                viewer.username(),
                Action.DISPATCHED,
                record.target(),
                new Differences()
                        .set("dispatch", row.id)
                        .set("via", row.via)
                        .set("approval", row.approvalId)
                        .set("sha256", row.sha256));
        RecordMetadata completed =
                record.metadata().with(Command.empty(RecordChange.class).with(RecordChange::status, Status.CLOSED));
        records.revise(viewer.username(), Action.RECORD_EDITED, loaded, completed, record.access(), new Differences());
        return DispatchView.of(row, loaded, viewer);
    }

    /** The mail that the record was made as a reply to, or else the recipient's latest on the same case. The sender must be able to read it. */
    private Optional<Path> answeredMail(Caller caller, Viewer viewer, LoadedRecord loaded, Letter letter) {
        long repliedTo =
                sql.queryLong("SELECT original_id FROM record_reply WHERE record_id = ?", List.of(loaded.id()));
        List<Long> candidates = repliedTo > 0
                ? List.of(repliedTo)
                : latestFromRecipient(
                        caller, viewer, loaded, letter.recipients().getFirst());
        return candidates.stream()
                .flatMap(candidate -> guard.findReadable(viewer, RecordId.of(candidate)).stream())
                .flatMap(original -> originals.find(original.record()).stream())
                .findFirst();
    }

    private List<Long> latestFromRecipient(Caller caller, Viewer viewer, LoadedRecord loaded, Correspondent recipient) {
        return loaded.caseSeenBy(viewer.person()).stream()
                .map(onCase -> new Criteria(Map.of(
                        "case",
                        Long.toString(onCase.id()),
                        "type",
                        RecordType.INBOUND.key(),
                        "contact",
                        recipient.email())))
                .flatMap(criteria ->
                        search.records(caller, criteria, Paging.first(RECORDS_SEARCHED_FOR_THREAD)).items().stream())
                .map(RecordSummary::id)
                .toList();
    }
}
