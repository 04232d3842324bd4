package org.kartotek.evidence.feed;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.TrailRanges;

/**
 * An entry of the trail with no content, whoever asks.
 *
 * @param change its number in the hash chain, if it is a change
 * @param restricted whether it is a read of a record that was restricted at the time
 */
public record FeedEntry(
        long sequence,
        @Nullable Long change,
        Instant at,
        String actor,
        String action,
        @Nullable String authority,
        @Nullable Long recordId,
        @Nullable Long caseId,
        @Nullable String subject,
        boolean restricted,
        List<Detail> details) {
    /** A field that the entry sets. If it is {@code hidden}, its values are left out. */
    public record Detail(
            String field, @Nullable String before, @Nullable String after, boolean hidden) {}

    /** The fields whose values are keys, numbers, times or fixed words. Any other is hidden, and so is one that is added later. */
    private static final Set<String> NEVER_CONTENT = Set.of(
            "level",
            "responsible",
            "unit",
            "restriction",
            "case",
            "inheritCaseRestriction",
            "binned",
            "participants",
            "supplementaryManagers",
            "share",
            "channel",
            "right",
            "document",
            "version",
            "copy",
            "campaign",
            "decision",
            "deputy",
            "from",
            "until",
            "successor",
            "units",
            "roles",
            "active",
            "limited",
            "members",
            "parent",
            "attempted",
            "code",
            "format",
            "rows",
            "job",
            "jobKind",
            "approval",
            "approvalDecision",
            "approvalStatus",
            "asDeputy",
            "dispatch",
            "via",
            "dispatchStatus",
            "heads",
            "factor",
            "accessRequest",
            "requestDecision",
            "pendingChange",
            "heldKind",
            "heldTarget");

    /** For a row of either log. */
    static FeedEntry of(Row row) {
        boolean isOfSettings = row.text("action").equals(Action.SETTINGS_CHANGED.key());
        List<Detail> details = new ArrayList<>();
        LoggedChange.readDetails(row.text("details"))
                .forEach((field, values) -> details.add(
                        isOfSettings || NEVER_CONTENT.contains(field)
                                ? new Detail(field, orNull(values.before()), orNull(values.after()), false)
                                : new Detail(field, null, null, true)));
        return new FeedEntry(
                row.number(TrailRanges.NUMBER),
                number(row, "id"),
                Instant.ofEpochMilli(row.number("made_at")),
                row.text("actor"),
                row.text("action"),
                orNull(row.text("authority")),
                number(row, "record_id"),
                // As in the trail, an entry that names a record is about the record.
                row.has("record_id") ? null : number(row, "case_id"),
                orNull(row.text("subject")),
                row.isTrue("restricted"),
                details);
    }

    private static @Nullable Long number(Row row, String column) {
        return row.has(column) ? row.number(column) : null;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
