package org.kartotek.mail;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.UploadService;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.DocumentFiles;

/** Makes a record of an .eml file, with its attachments. */
@Stateless
public class EmailService {
    @Resource
    private SessionContext context;

    @Inject
    private RecordService records;

    @Inject
    private DocumentService documents;

    @Inject
    private Settings settings;

    @Inject
    private DocumentFiles documentFiles;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public RecordView receive(Caller caller, @Nullable String name, InputStream content) throws IOException {
        // This refuses a caller who cannot create records, before any of the file is read.
        records.defaults(caller);
        try (ParsedEmail email = new ParsedEmail(documentFiles)) {
            email.read(UploadService.cleanFileName(name), content);
            return context.getBusinessObject(EmailService.class).store(caller, email);
        }
    }

    /** This is public only so that {@link #receive} can call it through the container, which begins the transaction. */
    @Writes
    public RecordView store(Caller caller, ParsedEmail email) {
        Level level = settings.ofUser(caller.username(), Setting.EMAIL_LEVEL);
        RecordView created = records.create(caller, email.fields.with(RecordChange::level, level));
        RecordId id = RecordId.of(created.summary().id());
        email.files.forEach(file -> documents.add(caller, id, file.name(), file.bytes()));
        return created;
    }
}
