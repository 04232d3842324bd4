package org.kartotek.records.correspondents;

import java.util.List;
import java.util.stream.Stream;
import org.kartotek.access.Keyed;

/** The first three are for records, and the last for cases. The name is stored, so a constant is never renamed. */
public enum CorrespondentRole implements Keyed {
    SENDER,
    RECIPIENT,
    COPY,
    PARTY;

    public static final List<CorrespondentRole> ON_RECORDS = List.of(SENDER, RECIPIENT, COPY);
    public static final List<CorrespondentRole> ON_CASES = List.of(PARTY);

    /** The name in the change log, where {@code copy} and {@code party} mean other things. */
    public String loggedField() {
        return switch (this) {
            case SENDER -> "senders";
            case RECIPIENT -> "recipients";
            case COPY -> "copyRecipients";
            case PARTY -> "parties";
        };
    }

    /** The name of its column in imports and exports. */
    public String column() {
        return this == COPY ? "copyTo" : key();
    }

    public static boolean isLoggedField(String field) {
        return Stream.of(values()).anyMatch(role -> role.loggedField().equals(field));
    }
}
