package org.kartotek.review.campaigns;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;

/** What a new campaign covers. An empty list narrows nothing. */
record CampaignScope(
        String authority,
        String name,
        LocalDate deadline,
        List<String> units,
        boolean restrictedOnly,
        List<Channel> channels,
        List<Long> records,
        String text) {
    static CampaignScope of(Viewer viewer, Edit edit, LocalDate today) {
        edit.allowOnly(List.of("name", "authority", "deadline", "units", "restrictedOnly", "channels", "records"));
        Organisation organisation = viewer.directory();
        FieldErrors errors = new FieldErrors();
        String name = errors.value(() -> Input.required("name", edit.text("name"), Limits.NAME), "");
        String authority = errors.value(
                () -> organisation
                        .authority(viewer.user(), edit.text("authority"))
                        .key(),
                "");
        LocalDate deadline = errors.value(() -> deadline(edit, today), today);
        List<Party> units =
                authority.isEmpty() ? List.of() : errors.value(() -> units(organisation, edit, authority), List.of());
        List<Channel> channels = errors.value(() -> channels(edit), List.of());
        List<Long> records = errors.value(() -> records(edit), List.of());
        errors.finish();
        boolean restrictedOnly = edit.flag("restrictedOnly", false);
        String text = Messages.text(
                        restrictedOnly ? "campaign.scope.restricted" : "campaign.scope",
                        units.isEmpty()
                                ? organisation.name(Party.unit(authority))
                                : units.stream().map(organisation::name).collect(Collectors.joining(", ")),
                        channels.isEmpty()
                                ? Messages.text("campaign.everyChannel")
                                : channels.stream().map(Messages::label).collect(Collectors.joining(", ")))
                + (records.isEmpty()
                        ? ""
                        : " "
                                + Messages.text(
                                        "campaign.scope.records",
                                        records.stream().map(String::valueOf).collect(Collectors.joining(", "))));
        return new CampaignScope(
                authority,
                name,
                deadline,
                units.stream().map(Party::key).toList(),
                restrictedOnly,
                channels,
                records,
                text);
    }

    boolean covers(RecordFacts facts) {
        return facts.authority().equals(authority)
                && (units.isEmpty() || units.contains(facts.unit()))
                && (!restrictedOnly || RecordRules.isRestricted(facts));
    }

    boolean covers(Grant share) {
        return channels.isEmpty() || channels.stream().anyMatch(channel -> channel.reason() == share.reason());
    }

    private static LocalDate deadline(Edit edit, LocalDate today) {
        LocalDate deadline = Optional.ofNullable(Input.date("deadline", edit.text("deadline")))
                .orElseThrow(() -> Input.missing("deadline"));
        if (deadline.isBefore(today)) {
            throw Refusal.invalid("deadline", "invalid_value.past");
        }
        return deadline;
    }

    private static List<Party> units(Organisation organisation, Edit edit, String authority) {
        return organisation.parties(
                "units", edit.list("units").stream().map(unit -> "unit:" + unit).toList(), authority);
    }

    private static List<Channel> channels(Edit edit) {
        return edit.list("channels").stream()
                .map(channel -> Input.choice("channels", channel, Channel.class))
                .sorted()
                .toList();
    }

    private static List<Long> records(Edit edit) {
        return edit.list("records").stream()
                .map(id -> Input.id(id)
                        .orElseThrow(() -> Refusal.invalid("records", "invalid_value.record", Input.quoted(id))))
                .toList();
    }
}
