package org.kartotek.audit;

import org.kartotek.access.Keyed;

/** What is logged although it changes nothing. The key is stored, so a constant is never renamed. */
public enum ReadAction implements Keyed {
    SIGNED_IN,
    SIGN_IN_FAILED,
    RECORD_VIEWED,
    CASE_VIEWED,
    DOCUMENT_DOWNLOADED,
    EXPORTED,
    REFUSED,
    RECORD_COPIED
}
