package org.kartotek.review;

import static java.util.Map.entry;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.correspondents.CorrespondentCells;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.model.RecordMetadata;

/** Formats the values of log entries for display. The log holds keys, such as {@code full_write}. */
final class TrailValues {
    /** What people have typed, which stays as it is even if it looks like a date or a flag. */
    private static final Set<String> TYPED = Set.of(
            "title",
            "name",
            "reason",
            "comment",
            "number",
            "identity",
            "externalId",
            "userName",
            "givenName",
            "familyName",
            "department",
            "folder",
            "mailbox",
            "template",
            "heldTarget");

    /** For each field that holds keys, how the names of their texts begin. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            entry("level", "level."),
            entry("defaultLevel", "level."),
            entry("emailLevel", "level."),
            entry("levelOnSharing", "level."),
            entry("levelOnSharingWithOwnUnit", "level."),
            entry("right", "right."),
            entry("supplementaryRight", "right."),
            entry("supplementaryRightMax", "right."),
            entry("channel", "channel."),
            entry("status", "status."),
            entry("type", "recordtype."),
            entry("decision", "verdict."),
            entry("step", "requeststep."),
            entry("approvalDecision", "approvaldecision."),
            entry("approvalStatus", "approvalstatus."),
            entry("via", "via."),
            entry("dispatchStatus", "dispatchstatus."),
            entry("templateKind", "templatekind."),
            entry("approvalBeforeSending", "toggle."),
            entry("transport", "transport."),
            entry("requestDecision", "requestdecision."),
            entry("secondPerson", "toggle."),
            entry("heldKind", "heldkind."),
            entry("secondFactor", "secondfactorrule."),
            entry("passwordCheck", "passwordcheckrule."),
            entry("factor", "factorkind."),
            entry("signIn", "signinmethod."),
            entry("roles", "role."),
            entry("kind", "importkind."),
            entry("emailNotifications", "toggle."),
            entry("language", "language."),
            entry("timeZone", "trail.zone."),
            entry("format", "trail.format."),
            entry("attempted", "trail.attempted."));

    private TrailValues() {}

    static String inWords(String field, String value) {
        String prefix = LABELS.get(field);
        if (prefix != null) {
            return Arrays.stream(value.split(" ", -1))
                    .map(key -> Messages.find(prefix + key).orElse(key))
                    .collect(Collectors.joining(", "));
        }
        if (CorrespondentRole.isLoggedField(field)) {
            return Input.shortened(CorrespondentCells.describe(value), Limits.NAME);
        }
        if (field.equals("code")) {
            return Messages.find("trail.code." + value).orElseGet(() -> Messages.text("trail.code.other"));
        }
        boolean typed = TYPED.contains(field) || RecordMetadata.OPTIONAL_TEXTS.contains(field);
        return Input.shortened(typed ? value : byItsForm(field, value), Limits.NAME);
    }

    /** Names an export after the last part of its route that has a name, with the party that it is about. */
    static String report(String route, Organisation organisation) {
        List<String> segments = List.of(route.split("/", -1));
        Optional<Party> party = segments.size() < 3
                ? Optional.empty()
                : Party.parse(segments.getFirst().replaceFirst("s$", ":") + segments.get(1));
        // The rest of a matrix's route is keys of units.
        List<String> candidates = segments.getFirst().equals("matrix")
                ? List.of("matrix")
                : List.of(segments.getLast(), segments.getFirst());
        String name = candidates.stream()
                .flatMap(segment ->
                        Messages.find("trail.report." + segment)
                                .or(() -> Messages.find("findingkind." + segment))
                                .stream())
                .findFirst()
                .orElseGet(() -> Messages.text("trail.report.other"));
        return party.map(found -> name + " (" + organisation.name(found) + ")").orElse(name);
    }

    private static String byItsForm(String field, String value) {
        if (value.equals("true") || value.equals("false")) {
            return Messages.text("trail." + value);
        }
        try {
            if (!value.contains("T")) {
                return Messages.format("format.shortDate", LocalDate.parse(value));
            }
            return field.equals("until") ? Messages.end(Instant.parse(value)) : Messages.time(Instant.parse(value));
        } catch (DateTimeException notATime) {
            return value;
        }
    }
}
