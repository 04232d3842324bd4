package org.kartotek.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.kartotek.audit.Reads;
import org.kartotek.common.input.Input;
import org.kartotek.records.filetext.FileRemoved;
import org.kartotek.store.Sql;

/** Deletes the converted copies of attachments that have been removed. */
@ApplicationScoped
public class ConvertedFileCleaner {

    @Inject
    private Sql sql;

    void deleteCopies(@Observes(during = TransactionPhase.AFTER_SUCCESS) FileRemoved removed) {
        FileUtils.deleteQuietly(ConvertedFile.folderOf(removed.documentId()).toFile());
    }

    /** For what was removed through another node. A conversion that has failed may then be tried again, too. */
    @Reads
    @Transactional
    void deleteUnused() throws IOException {
        if (!Files.isDirectory(ConvertedFile.folder())) {
            return;
        }
        List<Long> ids = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(ConvertedFile.folder(), 2)) {
            for (Path path : paths.toList()) {
                String name = path.getFileName().toString();
                Input.id(name).ifPresent(ids::add);
                if (name.endsWith(ConvertedFile.FAILED)) {
                    Files.deleteIfExists(path);
                }
            }
        }
        deleteIfRemoved(ids);
    }

    @Reads
    @Transactional
    void deleteIfRemoved(List<Long> documentIds) {
        documentIds.stream()
                .filter(id ->
                        sql.queryLong("SELECT id FROM attachment WHERE id = ? AND ended IS NULL", List.of(id)) == 0)
                .map(FileRemoved::new)
                .forEach(this::deleteCopies);
    }
}
