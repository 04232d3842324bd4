package org.kartotek.documents.text;

import org.jspecify.annotations.Nullable;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.records.filetext.ScanState;

/**
 * The text that the {@link Extractor} has read from a file.
 *
 * @param text as {@link FileSection#write} gives it
 */
public record Extraction(String text, ScanState scans) {
    /** With no {@code tesseract}, scans are only noticed. */
    public record Request(
            String file, String name, @Nullable String tesseract, String languages) {}
}
