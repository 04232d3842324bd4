package org.kartotek.sending;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.VersionNumber;
import org.kartotek.letters.Enclosure;
import org.kartotek.letters.rendering.LetterLayout;
import org.kartotek.letters.rendering.LetterPdf;
import org.kartotek.letters.rendering.PrintMerger;
import org.kartotek.reading.ReadingCopy;
import org.kartotek.reading.ReadingService;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.InstallationSettings;

/** Makes the one PDF that is printed for the post: for each addressee the letter, and then the attachments. */
@ApplicationScoped
public class PrintFiles {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(45);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(200);

    @Inject
    private ReadingService reading;

    @Inject
    private PrintMerger merger;

    @Inject
    private DocumentFiles documentFiles;

    /** Those of the attachments that can be part of the PDF, in order, each with its file. Office files are converted first. */
    Map<Enclosure, Path> printable(Caller caller, List<Enclosure> enclosures) throws IOException {
        Instant giveUp = Instant.now().plus(LONGEST_WAIT);
        Map<Enclosure, Path> files = new LinkedHashMap<>();
        for (Enclosure enclosure : enclosures) {
            asPages(caller, enclosure, giveUp).ifPresent(file -> files.put(enclosure, file));
        }
        if (!files.isEmpty()) {
            Iterator<Boolean> isPrintable =
                    merger.printable(List.copyOf(files.values())).iterator();
            files.values().removeIf(file -> !isPrintable.next());
        }
        return files;
    }

    DocumentFiles.Staged stage(Outgoing outgoing, byte[] logo, Collection<Path> files) throws IOException {
        Locale language = outgoing.letter().locale();
        if (files.isEmpty()) {
            return documentFiles.stage(new ByteArrayInputStream(LetterPdf.write(outgoing.layouts(), logo, language)));
        }
        List<DocumentFiles.Staged> letters = new ArrayList<>();
        try {
            List<Path> parts = new ArrayList<>();
            for (LetterLayout layout : outgoing.layouts()) {
                letters.add(documentFiles.stage(
                        new ByteArrayInputStream(LetterPdf.write(List.of(layout), logo, language))));
                parts.add(letters.getLast().file());
                parts.addAll(files);
            }
            return merged(parts);
        } finally {
            for (DocumentFiles.Staged letter : letters) {
                letter.close();
            }
        }
    }

    private DocumentFiles.Staged merged(List<Path> parts) {
        try {
            return documentFiles.stageFile(result -> merger.merge(parts, result));
        } catch (IOException tooMuch) {
            throw InstallationSettings.isDiskFull()
                    ? Refusal.diskFull()
                    : Refusal.invalid("documents", "too_large_to_print");
        }
    }

    private Optional<Path> asPages(Caller caller, Enclosure enclosure, Instant giveUp) throws IOException {
        try {
            while (true) {
                ReadingCopy copy =
                        reading.find(caller, DocumentId.of(enclosure.id()), VersionNumber.of(enclosure.version()));
                if (copy instanceof ReadingCopy.File pages) {
                    return Optional.of(pages.shown().file());
                }
                if (copy instanceof ReadingCopy.Text || Instant.now().isAfter(giveUp)) {
                    return Optional.empty();
                }
                LockSupport.parkNanos(LOOK_AGAIN.toNanos());
            }
        } catch (Refusal refusal) {
            if (!refusal.code().equals("not_viewable")) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
