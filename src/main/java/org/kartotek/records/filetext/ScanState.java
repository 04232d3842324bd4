package org.kartotek.records.filetext;

/** Whether an attachment has images, or pages without text, and what has been done with them. */
public enum ScanState {
    /** It has none, or has not been looked at yet. */
    NONE,
    /** It is the original of a mail, whose attachments are read as files of their own. */
    SKIPPED,
    /** Its text was read by a version that knew neither scans nor pages, so it is read again. */
    UNCHECKED,
    WAITING,
    READ,
    /** A limit was reached, or an image could not be read. */
    PARTLY_READ
}
