package org.kartotek.review;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Change;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.CaseEntry;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredCase;

/** Puts log entries into words, leaving out the content of what the viewer cannot open. */
final class TrailWording {
    /** The fields of a record or case that are not content. A field that is added later is hidden until it is listed. */
    private static final Set<String> ABOUT_ACCESS = Set.of(
            "level",
            "responsible",
            "unit",
            "restriction",
            "case",
            "inheritCaseRestriction",
            "participants",
            "supplementaryManagers",
            "number",
            "share",
            "channel",
            "right",
            "document",
            "reason",
            "campaign",
            "decision",
            "comment",
            "binned",
            "version",
            "step",
            "deputy",
            "from",
            "until",
            "successor",
            "attempted",
            "code",
            "report",
            "format",
            "rows",
            "job",
            "jobKind",
            "copy",
            "approval",
            "approvalDecision",
            "approvalStatus",
            "asDeputy",
            "dispatch",
            "via",
            "dispatchStatus",
            "accessRequest",
            "requestDecision");

    private static final Set<String> PARTIES =
            Set.of("responsible", "restriction", "participants", "supplementaryManagers", "deputy", "successor");

    private final Organisation organisation;
    private final Map<String, String> caseNumbers;

    /** Looks up the numbers of these cases, and of those that the differences name. */
    TrailWording(
            Organisation organisation,
            RecordRepository repository,
            Stream<Long> caseIds,
            Stream<Differences.Difference> differences) {
        this.organisation = organisation;
        Stream<Long> named = differences
                .filter(difference -> difference.field().equals("case"))
                .flatMap(difference ->
                        Stream.concat(Stream.ofNullable(difference.before()), Stream.ofNullable(difference.after())))
                .map(Long::valueOf);
        this.caseNumbers = repository
                .cases(Stream.concat(caseIds, named).distinct().toList())
                .values()
                .stream()
                .map(StoredCase::entry)
                .collect(Collectors.toMap(entry -> Long.toString(entry.id()), CaseEntry::number));
    }

    String caseNumber(Object id) {
        return caseNumbers.getOrDefault(id.toString(), "");
    }

    NamedParty actor(String username) {
        NamedParty named = organisation.named(Party.user(username));
        return switch (username) {
            case ReadLog.UNKNOWN -> new NamedParty(named.party(), Messages.text("trail.actor.unknown"), "");
            case Change.INSTALLATION -> new NamedParty(named.party(), Messages.text("trail.actor.installation"), "");
            default -> named;
        };
    }

    TrailService.Detail detail(Differences.Difference difference, boolean mayRead) {
        String field = difference.field();
        String label = Input.label(field);
        if (!mayRead && !ABOUT_ACCESS.contains(field)) {
            return new TrailService.Detail(field, null, null, true, Messages.text("trail.hidden", label));
        }
        String before = formatValue(field, difference.before());
        String after = formatValue(field, difference.after());
        String key = switch (field) {
            case "text" -> "trail.changed";
            case "members" -> "trail.members";
            default -> difference.before() == null ? "trail.set" : "trail.difference";
        };
        return new TrailService.Detail(
                field, difference.before(), difference.after(), false, Messages.text(key, label, before, after));
    }

    /** Says in one line what a change did to access. */
    String cause(LogEntry entry) {
        String subject = entry.subject();
        boolean ofPeople = entry.recordId() == null && entry.caseId() == null;
        String details = entry.differences().stream()
                .filter(difference -> ofPeople
                        ? Set.of("members", "units", "active", "limited", "deputy")
                                .contains(difference.field())
                        : ABOUT_ACCESS.contains(difference.field())
                                && !difference.field().equals("share"))
                .map(difference -> detail(difference, true).text())
                .collect(Collectors.joining("; "));
        return Messages.label(entry.action())
                + (subject == null ? "" : ": " + organisation.name(Party.of(subject)))
                + (details.isEmpty() ? "" : " (" + details + ")");
    }

    private String formatValue(String field, @Nullable String value) {
        if (value == null) {
            return Messages.text("trail.nothing");
        }
        if (field.equals("case")) {
            return caseNumber(value);
        }
        if (field.equals("report")) {
            return TrailValues.report(value, organisation);
        }
        String partyPrefix = switch (field) {
            case "unit", "units", "parent" -> "unit:";
            case "members", "heads" -> "user:";
            default -> PARTIES.contains(field) ? "" : null;
        };
        return partyPrefix == null
                ? TrailValues.inWords(field, value)
                : Arrays.stream(value.split(" ", -1))
                        .map(key -> organisation.name(Party.of(partyPrefix + key)))
                        .collect(Collectors.joining(", "));
    }
}
