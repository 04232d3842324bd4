package org.kartotek.exchange;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.records.DocumentService;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordView;
import org.kartotek.records.UploadService;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Blobs;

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
    private Blobs blobs;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public RecordView receive(Caller caller, @Nullable String name, InputStream content) throws IOException {
        records.draft(caller);
        try (Email email = new Email(blobs)) {
            email.read(UploadService.fileName(name), content);
            return context.getBusinessObject(EmailService.class).store(caller, email);
        }
    }

    @Writes
    public RecordView store(Caller caller, Email email) {
        RecordView created = records.create(
                caller,
                email.fields.set(
                        "level",
                        settings.of(caller.username(), Setting.EMAIL_LEVEL).key()));
        email.files.forEach(file -> documents.add(caller, created.summary().number(), file.name(), file.bytes()));
        return created;
    }
}
