package org.kartotek.documents.text;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.records.model.TextState;
import org.kartotek.records.storage.AttachmentText;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.DocumentFiles;

/** The attachments whose text has not been read yet. */
@ApplicationScoped
public class TextQueue {
    public record Job(long id, int version, String name, Path file) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    /** An attachment that an import has not completed yet is passed over. */
    @Reads
    @Transactional
    public Optional<Job> next() {
        return entities
                .createQuery(
                        "SELECT a FROM StoredAttachment a WHERE a.textState = :waiting AND a.began > 0",
                        StoredAttachment.class)
                .setParameter("waiting", TextState.WAITING)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .map(attachment -> new Job(
                        attachment.id(),
                        attachment.version(),
                        attachment.name(),
                        documentFiles.path(attachment.sha256())));
    }

    /** With no text, the file is marked as unreadable. The entry in the log is what brings the index up to date. */
    @Writes
    @Transactional
    public void finish(Job job, Optional<String> text) {
        StoredAttachment attachment = entities.find(StoredAttachment.class, job.id());
        boolean replacedMeanwhile = attachment.version() != job.version();
        if (replacedMeanwhile) {
            return;
        }
        attachment.setTextState(text.isPresent() ? TextState.READ : TextState.UNREADABLE);
        entities.merge(new AttachmentText(job.id(), text.orElse("").replace('\0', ' ')));
        StoredRecord record = entities.find(StoredRecord.class, attachment.recordId());
        log.change().log(Change.INSTALLATION, Action.TEXT_EXTRACTED, record.target(), new Differences());
    }
}
