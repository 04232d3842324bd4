package org.kartotek.history;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.store.PartyColumn;

/** Puts an entry of the change log into words for those who can read its record or open its case. */
public final class HistoryWording {

    /** These are left out, since the reader may be unable to open a case that the record is or was on. */
    private static final Set<String> CASE_FIELDS = Set.of("case", "inheritCaseRestriction");

    private HistoryWording() {}

    /** Is empty if the entry has nothing that every reader may see. */
    public static Optional<String> of(Organisation organisation, LogEntry entry) {
        List<Differences.Difference> shown = entry.differences().stream()
                .filter(difference -> !CASE_FIELDS.contains(difference.field()))
                .toList();
        // Replies and notes are shown on the record's page instead, where only its members see a chat.
        return shown.isEmpty() || entry.action() == Action.POSTED
                ? Optional.empty()
                : Optional.of(text(organisation, entry, shown));
    }

    private static String text(Organisation organisation, LogEntry entry, List<Differences.Difference> differences) {
        Map<String, String> values = new HashMap<>();
        differences.forEach(difference ->
                values.put(difference.field(), Objects.toString(difference.after(), difference.before())));
        String key = "history." + entry.action().key();
        return switch (entry.action()) {
            case SHARE_END_CHANGED, SHARE_END_ANNOUNCED ->
                Messages.text(
                        key + (end(differences).isEmpty() ? ".none" : ""),
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        end(differences));
            case ACCESS_REQUESTED -> Messages.text(key);
            case ACCESS_REQUEST_DECIDED ->
                Messages.text(
                        key + "." + values.get("requestDecision"),
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))));
            case SHARED, SHARE_CHANGED, SHARE_WITHDRAWN, SHARE_ENDED ->
                Messages.text(
                        key + (values.containsKey("until") ? ".until" : ""),
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        Messages.text("channel." + values.get("channel")),
                        Messages.text("right." + values.get("right")),
                        end(differences));
            case SHARE_REVIEWED ->
                Messages.text(
                        key,
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        Messages.text("verdict." + values.get("decision")));
            case APPROVAL_REQUESTED -> Messages.text(key, values.get("version"));
            case APPROVAL_DECIDED ->
                Messages.text(
                        key + "." + values.get("approvalDecision")
                                + (values.containsKey("asDeputy") ? ".asDeputy" : ""),
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        values.get("version"));
            case APPROVAL_REMINDED ->
                Messages.text(key, organisation.name(Party.of(Objects.requireNonNull(entry.subject()))));
            case APPROVAL_ENDED -> Messages.text(key + "." + values.get("approvalStatus"));
            case DISPATCHED -> Messages.text(key + "." + values.get("via"));
            case DISPATCH_CHANGED ->
                Messages.text(key, Messages.text("dispatchstatus." + values.get("dispatchStatus")));
            case DOCUMENT_ADDED, DOCUMENT_REMOVED, DOCUMENT_REPLACED, DOCUMENT_CHECKED_OUT, DOCUMENT_CHECKED_IN ->
                Messages.text(key, values.get("name"));
            default ->
                Messages.text(
                        key,
                        differences.stream()
                                .map(difference -> describe(organisation, difference))
                                .collect(Collectors.joining("; ")));
        };
    }

    private static String describe(Organisation organisation, Differences.Difference difference) {
        String label = Input.label(difference.field());
        String after = difference.after();
        if (after == null) {
            return Messages.text("history.cleared", label);
        }
        String value = switch (difference.field()) {
            case "level", "status" -> Messages.text(difference.field() + "." + after);
            case "unit" -> organisation.name(Party.unit(after));
            case "responsible", "restriction", "supplementaryManagers" ->
                PartyColumn.read(after).stream().map(organisation::name).collect(Collectors.joining(", "));
            case "reason" -> Input.quoted(after);
            default -> CorrespondentRole.isLoggedField(difference.field()) ? CorrespondentCells.describe(after) : "";
        };
        return value.isEmpty() ? label : Messages.text("history.set", label, value);
    }

    /** The end that the entry gives a share, or nothing. */
    private static String end(List<Differences.Difference> differences) {
        return differences.stream()
                .filter(difference -> difference.field().equals("until"))
                .flatMap(difference -> Stream.ofNullable(difference.after()))
                .map(until -> Messages.end(Instant.parse(until)))
                .findFirst()
                .orElse("");
    }
}
