package org.kartotek.documents;

import org.kartotek.access.Keyed;
import org.kartotek.documents.text.Tesseract;
import org.kartotek.records.filetext.ScanState;

/** What a user is told about an attachment's images, and its pages that have no text. */
public enum ScanStatus implements Keyed {
    NONE,
    WAITING,
    NOT_INSTALLED,
    READ,
    PARTLY_READ;

    static ScanStatus of(ScanState stored) {
        return switch (stored) {
            case NONE, SKIPPED, UNCHECKED -> NONE;
            case WAITING -> Tesseract.known().isReady() ? WAITING : NOT_INSTALLED;
            case READ -> READ;
            case PARTLY_READ -> PARTLY_READ;
        };
    }
}
