package org.kartotek.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredAttachment;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.DocumentFiles;

/** Reads the headers of the mail that a record was made from. It does not check access. */
@ApplicationScoped
public class OriginalMails {

    private static final Pattern MAIL_FILE = Pattern.compile("(?i)\\.(eml|msg)$");

    @Inject
    private RecordRepository repository;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private MailReader reader;

    /** The original is the record's first file, stored by the write that made the record. Call this inside a read. */
    public Optional<Path> find(StoredRecord record) {
        return repository.attachments(List.of(record.id())).stream()
                .min(Comparator.comparingLong(StoredAttachment::id))
                .filter(file -> file.madeAt() == record.createdAt().toEpochMilli())
                .filter(file -> MAIL_FILE.matcher(file.name()).find())
                .map(file -> documentFiles.path(file.sha256()));
    }

    /** Is empty if the file cannot be read as a mail. Call this outside any transaction. */
    public Optional<ParsedMail.Envelope> envelope(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream content = Files.newInputStream(file);
                ReceivedMail mail = reader.read(documentFiles.stage(content), Optional.empty())) {
            return Optional.of(mail.parsed().envelope());
        } catch (MailReader.UnreadMail unread) {
            return Optional.empty();
        }
    }
}
