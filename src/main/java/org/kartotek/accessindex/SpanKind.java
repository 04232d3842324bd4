package org.kartotek.accessindex;

import java.util.function.BiPredicate;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;

/** The kinds of span in the {@link AccessIndex}. Their ids are records', unless it says otherwise. */
@SuppressWarnings("EnumOrdinal") // SpanFile.FORMAT is raised when the constants change.
enum SpanKind {
    /** By authority, while it is not in the bin. The values are its unit, level and case. */
    PLACED,
    /** By party. The value is {@link #grant}. */
    GRANTED,
    /** By party. The value is its unit. */
    HELD,
    IN_UNIT,
    /** By case id. The value is 1 if it inherits the case's restriction. */
    ON_CASE,
    RESTRICTED,
    RESTRICTED_TO,
    /** By sharer. The values are the share's id, its party, and 1 if it came with an import. */
    SHARED_BY,
    /** The ids are shares'. */
    WITHDRAWN,
    /** By authority. The ids are cases', here and below. */
    CASE,
    CASE_RESTRICTED,
    CASE_RESTRICTED_TO;

    /** The number for a kind that has only one list. */
    static final int ALL = 0;

    private static final int RIGHTS = Right.values().length;

    static int grant(Reason reason, Right right) {
        return reason.ordinal() * RIGHTS + right.ordinal();
    }

    /** A bit for each value of {@link #grant} that passes the test. */
    static long grants(BiPredicate<Reason, Right> wanted) {
        long bits = 0;
        for (Reason reason : Reason.values()) {
            for (Right right : Right.values()) {
                bits |= wanted.test(reason, right) ? 1L << grant(reason, right) : 0;
            }
        }
        return bits;
    }
}
