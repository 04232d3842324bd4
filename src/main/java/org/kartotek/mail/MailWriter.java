package org.kartotek.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.store.DocumentFiles;

/** Puts a mail on the record that has just been made for it, in the same write. The caller has checked access. */
@ApplicationScoped
public class MailWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RecordWriter writer;

    @Inject
    private DocumentFiles documentFiles;

    /** The original is the first file. The body comes last, since it names its images by their ids. */
    public Body complete(String actor, LogTarget record, ReceivedMail mail) {
        long id = Objects.requireNonNull(record.recordId());
        attach(actor, record, mail.original()).setScanState(ScanState.SKIPPED);
        List<Long> documents = mail.attachments().stream()
                .map(file -> attach(actor, record, file).id())
                .toList();
        Body body = MailBody.of(mail.parsed(), documents);
        writer.replaceBody(id, Body.EMPTY, body);
        entities.persist(new StoredMail(id, mail.parsed()));
        return body;
    }

    /** Lets an answer to the mail that the record is sent as find the record's case. */
    public void noteSent(long recordId, String messageId) {
        if (entities.find(StoredMail.class, recordId) == null) {
            entities.persist(new StoredMail(recordId, messageId));
        }
    }

    private StoredAttachment attach(String actor, LogTarget record, NewDocument file) {
        StoredAttachment attachment = writer.attach(actor, record, file.name(), file.bytes());
        documentFiles.store(file.bytes());
        return attachment;
    }
}
