package org.kartotek.benchmark.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.common.Sha256;
import org.kartotek.store.DocumentBytes;

/** Writes attachments whose text has been read: the file, the rows and the entries in the log. */
final class AttachmentRows {
    private static final String NAME = "enclosure.txt";

    private final BulkImport bulkImport;
    private final GeneratedLog year;
    private int count;

    AttachmentRows(BulkImport bulkImport, GeneratedLog year) {
        this.bulkImport = bulkImport;
        this.year = year;
    }

    int count() {
        return count;
    }

    void attach(Sample.Item item) {
        int id = ++count;
        String text = item.attachment();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String sha256 = store(bytes);
        String by = Staff.user(item.owner()).key();
        int onCase = item.onCase().id();
        Object[] details = {"document", null, id, "name", null, NAME, "sha256", null, sha256};
        long began = year.log(by, Action.DOCUMENT_ADDED, item.id(), onCase, null, details);
        bulkImport.add(
                "attachment", id, item.id(), NAME, bytes.length, sha256, by, year.at(), began, null, 1, null, "READ");
        bulkImport.add("attachment_text", id, text);
        year.log(Change.INSTALLATION, Action.TEXT_EXTRACTED, item.id(), onCase, null);
    }

    private static String store(byte[] bytes) {
        MessageDigest digest = Sha256.digest();
        digest.update(bytes);
        String sha256 = Sha256.finish(digest);
        Path file = DocumentBytes.path(sha256);
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sha256;
    }
}
