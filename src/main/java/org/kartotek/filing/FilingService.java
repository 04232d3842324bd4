package org.kartotek.filing;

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
import org.kartotek.common.input.Command;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.UploadService;
import org.kartotek.mail.EmailService;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordView;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.DocumentFiles;

/** Makes a record of any file. A mail is filed as a mail, and another file becomes the attachment of a record with its name. */
@Stateless
public class FilingService {

    @Resource
    private SessionContext context;

    @Inject
    private EmailService emails;

    @Inject
    private RecordService records;

    @Inject
    private DocumentService documents;

    @Inject
    private DocumentFiles documentFiles;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public RecordView file(Caller caller, @Nullable String submittedName, InputStream content, @Nullable CaseId onCase)
            throws IOException {
        emails.checkMayReceive(caller, onCase);
        String name = UploadService.cleanFileName(submittedName);
        if (name.matches("(?is).*\\.(eml|msg)")) {
            return emails.receive(caller, name, content, onCase).record();
        }
        try (DocumentFiles.Staged bytes = documentFiles.stage(content)) {
            return context.getBusinessObject(FilingService.class).store(caller, name, bytes, onCase);
        }
    }

    /** This is public only so that {@link #file} can call it through the container, which begins the transaction. */
    @Writes
    public RecordView store(Caller caller, String name, DocumentFiles.Staged bytes, @Nullable CaseId onCase) {
        String withoutExtension = name.replaceFirst("\\.\\p{Alpha}\\p{Alnum}{0,7}$", "");
        RecordChange fields = Command.empty(RecordChange.class)
                .with(RecordChange::title, withoutExtension.isBlank() ? name : withoutExtension);
        RecordView created =
                records.create(caller, onCase == null ? fields : fields.with(RecordChange::onCase, onCase));
        documents.add(caller, RecordId.of(created.summary().id()), name, bytes);
        return created;
    }
}
