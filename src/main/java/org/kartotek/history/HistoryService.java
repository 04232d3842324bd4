package org.kartotek.history;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.store.PartyColumn;

/** Puts a record's entries in the change log into words for its readers. */
@Stateless
public class HistoryService {
    public record Entry(NamedParty by, Instant at, Action action, String text) {}

    /** These are left out, since the reader may be unable to open a case that the record is or was on. */
    private static final Set<String> CASE_FIELDS = Set.of("case", "inheritCaseRestriction");

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    /** Newest first. */
    @Reads
    public List<Entry> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        Organisation organisation = viewer.organisation();
        List<Entry> events = new ArrayList<>();
        long id = guard.requireRecord(viewer, recordId, Right.READ).id();
        for (LogEntry entry : log.entriesOfRecord(id)) {
            List<Differences.Difference> shown = entry.differences().stream()
                    .filter(difference -> !CASE_FIELDS.contains(difference.field()))
                    .toList();
            // Replies and notes are shown on the record's page instead, where only its members see a chat.
            if (!shown.isEmpty() && entry.action() != Action.POSTED) {
                events.add(new Entry(
                        organisation.named(Party.user(entry.actor())),
                        entry.at(),
                        entry.action(),
                        text(organisation, entry, shown)));
            }
        }
        return events;
    }

    private static String text(Organisation organisation, LogEntry entry, List<Differences.Difference> differences) {
        Map<String, String> values = new HashMap<>();
        differences.forEach(difference ->
                values.put(difference.field(), Objects.toString(difference.after(), difference.before())));
        String key = "history." + entry.action().key();
        return switch (entry.action()) {
            case SHARED, SHARE_CHANGED, SHARE_WITHDRAWN ->
                Messages.text(
                        key,
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        Messages.text("channel." + values.get("channel")),
                        Messages.text("right." + values.get("right")));
            case SHARE_REVIEWED ->
                Messages.text(
                        key,
                        organisation.name(Party.of(Objects.requireNonNull(entry.subject()))),
                        Messages.text("verdict." + values.get("decision")));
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
            case "responsible", "restriction" ->
                PartyColumn.read(after).stream().map(organisation::name).collect(Collectors.joining(", "));
            case "reason" -> Input.quoted(after);
            default -> "";
        };
        return value.isEmpty() ? label : Messages.text("history.set", label, value);
    }
}
