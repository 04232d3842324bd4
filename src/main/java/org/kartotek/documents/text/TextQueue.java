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
import org.kartotek.records.filetext.AttachmentText;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.records.filetext.TextState;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.DocumentFiles;

/** The attachments whose text or scans have not been read yet. */
@ApplicationScoped
public class TextQueue {
    public record Job(long id, int version, String name, Path file, TextState text, ScanState scans) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    @Reads
    @Transactional
    public Optional<Job> next() {
        return first("a.textState = :state", TextState.WAITING);
    }

    /** Files from earlier versions come after the scans that are waiting. */
    @Reads
    @Transactional
    public Optional<Job> nextScan(boolean withTesseract) {
        Optional<Job> scan = withTesseract ? first("a.scanState = :state", ScanState.WAITING) : Optional.empty();
        return scan.or(() -> first("a.scanState = :state", ScanState.UNCHECKED));
    }

    /** With no text, the file is marked as unreadable. The entry in the log is what brings the index up to date. */
    @Writes
    @Transactional
    public void finish(Job job, Extraction extraction) {
        StoredAttachment attachment = entities.find(StoredAttachment.class, job.id());
        boolean replacedMeanwhile = attachment.version() != job.version();
        if (replacedMeanwhile) {
            return;
        }
        if (job.scans() != ScanState.SKIPPED) {
            attachment.setScanState(extraction.scans());
        }
        // A second reading that finds nothing leaves the text of the first.
        if (job.text() != TextState.WAITING && extraction.text().isEmpty()) {
            return;
        }
        attachment.setTextState(extraction.text().isEmpty() ? TextState.UNREADABLE : TextState.READ);
        entities.merge(new AttachmentText(job.id(), extraction.text()));
        StoredRecord record = entities.find(StoredRecord.class, attachment.recordId());
        log.change().log(Change.INSTALLATION, Action.TEXT_EXTRACTED, record.target(), new Differences());
    }

    /** An attachment that an import has not completed yet is passed over. */
    private Optional<Job> first(String condition, Enum<?> state) {
        return entities
                .createQuery(
                        "SELECT a FROM StoredAttachment a WHERE " + condition + " AND a.began > 0",
                        StoredAttachment.class)
                .setParameter("state", state)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .map(attachment -> new Job(
                        attachment.id(),
                        attachment.version(),
                        attachment.name(),
                        documentFiles.path(attachment.sha256()),
                        attachment.textState(),
                        attachment.scanState()));
    }
}
