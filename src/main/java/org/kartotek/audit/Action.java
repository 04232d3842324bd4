package org.kartotek.audit;

import org.kartotek.access.Keyed;

/** What a change did. The key is stored and hashed, so a constant is never renamed. */
public enum Action implements Keyed {
    UNIT_SAVED,
    USER_SAVED,
    SET_SAVED,
    ADMINISTRATOR_JOINED,
    SETTINGS_CHANGED,
    PASSWORD_CHANGED,
    PASSWORD_RESET,
    RECORD_CREATED,
    RECORD_IMPORTED,
    RECORD_EDITED,
    RECORD_MOVED,
    RECORD_RECOVERED,
    LEVEL_RAISED,
    SHARED,
    SHARE_CHANGED,
    SHARE_WITHDRAWN,
    DOCUMENT_ADDED,
    DOCUMENT_REMOVED,
    CASE_CREATED,
    CASE_IMPORTED,
    CASE_EDITED,
    CASE_RESTRICTED,
    IMPORTED,
    CASE_RECOVERED,
    CAMPAIGN_STARTED,
    SHARE_REVIEWED,
    CAMPAIGN_CLOSED,
    DEPUTY_NAMED,
    DEPUTY_BEGAN,
    DEPUTY_ENDED,
    HANDED_OVER,
    RECORD_BINNED,
    RECORD_RESTORED,
    POSTED,
    DOCUMENT_REPLACED,
    DOCUMENT_CHECKED_OUT,
    DOCUMENT_CHECKED_IN,
    TEXT_EXTRACTED,
    BACKUP_STARTED,
    JOB_CANCELLED,
    SIGN_INS_ENDED,
    IDENTITY_LINKED,
    IDENTITY_UNLINKED,
    TOKEN_CREATED,
    TOKEN_REVOKED,
    PASSWORD_REMOVED,
    PASSWORD_DEMAND_CHANGED,
    DEPUTY_CANCELLED,
    DIRECTORY_ENTRY_SAVED,
    DIRECTORY_ENTRY_DELETED,
    UNIT_RETIRED,
    SET_RETIRED,
    IDENTITY_CLAIMED,
    JOB_TOOK_EFFECT,
    READS_SEALED,
    MAILBOX_SAVED,
    MAILBOX_REMOVED,
    TEMPLATE_SAVED,
    TEMPLATE_REMOVED,
    APPROVAL_REQUESTED,
    APPROVAL_DECIDED,
    APPROVAL_ENDED,
    APPROVAL_REMINDED,
    DISPATCHED,
    DISPATCH_CHANGED,
    SHARE_END_CHANGED,
    SHARE_END_ANNOUNCED,
    SHARE_ENDED,
    SHARES_ENDED,
    ACCESS_REQUESTED,
    ACCESS_REQUEST_DECIDED,
    CHANGE_HELD,
    CHANGE_CONFIRMED,
    CHANGE_REJECTED,
    SECOND_FACTOR_ADDED,
    OWN_FACTOR_REMOVED,
    SECOND_FACTOR_REMOVED,
    RECOVERY_CODES_MADE,
    BROWSER_SIGNED_OUT;

    /** Whether the change may alter the restriction that the records on its case inherit. */
    public boolean restrictsCase() {
        return this == CASE_RESTRICTED || this == CASE_RECOVERED;
    }

    /** Whether the change may alter what a list finds or sorts by, apart from access. */
    public boolean showsInLists() {
        return switch (this) {
            case SHARE_REVIEWED, POSTED, SHARE_END_ANNOUNCED, SHARES_ENDED, ACCESS_REQUESTED, ACCESS_REQUEST_DECIDED ->
                false;
            default -> !changesOneShare();
        };
    }

    public boolean changesOneShare() {
        return switch (this) {
            case SHARED, SHARE_CHANGED, SHARE_WITHDRAWN, SHARE_END_CHANGED, SHARE_ENDED -> true;
            default -> false;
        };
    }

    boolean changesOrganisation() {
        return this == UNIT_SAVED
                || this == USER_SAVED
                || this == SET_SAVED
                || this == UNIT_RETIRED
                || this == SET_RETIRED
                || this == DEPUTY_BEGAN
                || this == DEPUTY_ENDED;
    }
}
