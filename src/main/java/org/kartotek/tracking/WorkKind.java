package org.kartotek.tracking;

import org.kartotek.access.Keyed;

public enum WorkKind implements Keyed {
    /** A mail that has failed, or of which it is not known whether it left. */
    MAIL_TO_DECIDE,
    APPROVAL_TO_DECIDE,
    REQUEST_TO_ANSWER,
    MAIL_QUEUED,
    APPROVAL_ASKED,
    REQUEST_MADE,
    RECORD,
    CASE
}
