package org.kartotek.accessindex;

import java.util.function.BiPredicate;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;

/**
 * The kinds of span list in the {@link AccessIndex}. A kind has one list for each party or case, or a single one. The id
 * in a row is a record's unless the constant says otherwise. A record in the bin has rows only for its shares and other
 * stored grants.
 */
@SuppressWarnings("EnumOrdinal") // SpanFile.FORMAT is raised when the constants change.
enum SpanKind {
    /** For each authority, its records, with {@link #UNIT}, {@link #LEVEL} and {@link #CASE_ID}. */
    ATTRIBUTES,
    /** For each party, the records on which it has a grant, with {@link #GRANT_CODE}. */
    GRANTED,
    /** For each party, the records for which it is responsible, with {@link #UNIT}. */
    RESPONSIBLE,
    /** For each unit, its records. */
    IN_UNIT,
    /** For each case, its records, with {@link #INHERITS}. */
    ON_CASE,
    /** The records that have a restriction of their own. */
    RESTRICTED,
    /** For each party, the records whose own restriction names it. */
    RESTRICTED_TO,
    /** For each sharer, the records shared, with {@link #SHARE_ID}, {@link #SHARED_WITH} and {@link #IMPORTED}. */
    SHARED_BY,
    /** The ids of the shares that have been withdrawn. */
    WITHDRAWN,
    /** For each authority, the ids of its cases. */
    CASE,
    /** The ids of the cases that have a restriction. */
    CASE_RESTRICTED,
    /** For each party, the ids of the cases whose restriction names it. */
    CASE_RESTRICTED_TO;

    /** The list number for a kind that has a single list. */
    static final int SINGLE_LIST = 0;

    // Columns for Spans.Cursor.value. A unit or party is stored as its number in the SpanStore, and a flag as 0 or 1.
    static final int UNIT = 0;
    static final int LEVEL = 1;
    static final int CASE_ID = 2;
    static final int GRANT_CODE = 0;
    static final int INHERITS = 0;
    static final int SHARE_ID = 0;
    static final int SHARED_WITH = 1;
    static final int IMPORTED = 2;

    private static final int RIGHTS = Right.values().length;

    boolean listsCases() {
        return this == CASE || this == CASE_RESTRICTED || this == CASE_RESTRICTED_TO;
    }

    /** A number below 64 for each pair of reason and right. */
    static int grantCode(Reason reason, Right right) {
        return reason.ordinal() * RIGHTS + right.ordinal();
    }

    /** A mask with the bit set for each {@link #grantCode} that passes the test. */
    static long grantMask(BiPredicate<Reason, Right> wanted) {
        long mask = 0;
        for (Reason reason : Reason.values()) {
            for (Right right : Right.values()) {
                if (wanted.test(reason, right)) {
                    mask |= 1L << grantCode(reason, right);
                }
            }
        }
        return mask;
    }
}
