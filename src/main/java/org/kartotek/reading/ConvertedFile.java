package org.kartotek.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.apache.lucene.util.IOUtils;
import org.kartotek.store.InstallationSettings;

/**
 * Where the PDF of one attachment is kept on this node. It is named by the attachment, and not by the hash alone, since a
 * copy that is ready at once would show that a hidden record has the same file.
 */
record ConvertedFile(long documentId, String sha256) {

    static final String FAILED = ".failed";

    static Path folder() {
        return InstallationSettings.dataFolder().resolve("reading-copies");
    }

    static Path folderOf(long documentId) {
        return folder().resolve(Long.toString(documentId));
    }

    Path pdf() {
        return folderOf(documentId).resolve(sha256 + ".pdf");
    }

    boolean isDone() {
        return Files.exists(pdf()) || Files.exists(failureNote());
    }

    /** The cause, as the end of a refusal's key. */
    Optional<String> failure() throws IOException {
        try {
            return Optional.of(Files.readString(failureNote()).equals("time") ? "time" : "failed");
        } catch (NoSuchFileException none) {
            return Optional.empty();
        }
    }

    void keep(Path converted) throws IOException {
        Files.createDirectories(folderOf(documentId));
        IOUtils.fsync(converted, false);
        Files.move(converted, pdf(), StandardCopyOption.ATOMIC_MOVE);
    }

    void noteFailure(boolean tookTooLong) throws IOException {
        Files.createDirectories(folderOf(documentId));
        Files.writeString(failureNote(), tookTooLong ? "time" : "failed");
    }

    private Path failureNote() {
        return folderOf(documentId).resolve(sha256 + FAILED);
    }
}
