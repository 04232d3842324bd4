package org.kartotek.mail;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.documents.UploadService;
import org.kartotek.mail.parsing.MailFault;
import org.kartotek.mail.parsing.MailWarning;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.DocumentFiles;

/** Makes a record of an .eml or .msg file, with its attachments. */
@Stateless
public class EmailService {
    public record Filed(RecordView record, List<MailWarning> warnings) {}

    @Resource
    private SessionContext context;

    @Inject
    private RecordService records;

    @Inject
    private AccessGuard guard;

    @Inject
    private Settings settings;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private MailReader reader;

    @Inject
    private MailWriter writer;

    /** Refuses a caller who cannot file a mail there, before any of the file is read. */
    @Reads
    public void checkMayReceive(Caller caller, @Nullable CaseId onCase) {
        records.defaults(caller);
        if (onCase != null) {
            guard.requireCase(guard.viewer(caller), onCase);
        }
    }

    /** Only the caller chooses the case. Nothing in the mail does. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Filed receive(Caller caller, @Nullable String name, InputStream content, @Nullable CaseId onCase)
            throws IOException {
        EmailService inTransaction = context.getBusinessObject(EmailService.class);
        inTransaction.checkMayReceive(caller, onCase);
        Optional<String> fileName = Optional.of(UploadService.cleanFileName(name));
        try (ReceivedMail mail = reader.read(documentFiles.stage(content), fileName)) {
            return new Filed(
                    inTransaction.store(caller, mail, onCase), mail.parsed().warnings());
        } catch (MailReader.UnreadMail unread) {
            throw refusal(unread.fault());
        }
    }

    /** This is public only so that {@link #receive} can call it through the container, which begins the transaction. */
    @Writes
    public RecordView store(Caller caller, ReceivedMail mail, @Nullable CaseId onCase) {
        Level level = settings.ofUser(caller.username(), Setting.EMAIL_LEVEL);
        RecordChange fields = mail.fields().with(RecordChange::level, level);
        RecordSummary created = records.create(
                        caller, onCase == null ? fields : fields.with(RecordChange::onCase, onCase))
                .summary();
        LoadedRecord loaded = guard.requireRecord(guard.viewer(caller), RecordId.of(created.id()), Right.READ);
        return new RecordView(
                created, writer.complete(caller.username(), loaded.record().target(), mail));
    }

    private static Refusal refusal(MailFault fault) {
        return switch (fault) {
            case NOT_MAIL -> Refusal.invalid("file", "unreadable_file.email");
            case PARTS -> Refusal.invalid("file", "unreadable_file.parts", Limits.EMAIL_PARTS);
            case NESTING -> Refusal.invalid("file", "unreadable_file.nesting", Limits.EMAIL_DEPTH);
            case HEADERS -> tooLarge("too_large.email", Limits.EMAIL_HEADER_BYTES / Limits.MEBIBYTE);
            case TIME -> tooLarge("too_large.emailTime", Limits.EMAIL_SECONDS);
            case MEMORY -> tooLarge("too_large.emailMemory", Limits.EMAIL_HEAP_MEBIBYTES);
        };
    }

    private static Refusal tooLarge(String key, long limit) {
        return new Refusal(Refusal.Kind.TOO_LARGE, key, limit).atField("file");
    }
}
