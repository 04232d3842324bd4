package org.kartotek.review.campaigns;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.ReviewReach;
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
        String description) {
    static CampaignScope of(Viewer viewer, NewCampaign command, LocalDate today) {
        command.refuseUnknownFields();
        Organisation organisation = viewer.organisation();
        FieldErrors errors = new FieldErrors();
        String name = errors.value(command.name()::required, "");
        String authority = errors.value(
                () -> organisation
                        .requireAuthority(viewer.user(), command.authority().text())
                        .key(),
                "");
        LocalDate deadline = errors.value(() -> readDeadline(command, today), today);
        List<Party> units =
                authority.isEmpty() ? List.of() : errors.value(() -> readUnits(command, viewer, authority), List.of());
        List<Channel> channels =
                errors.orElse(command.channels(), List.of()).stream().sorted().toList();
        List<Long> records = errors.value(() -> readRecords(command), List.of());
        errors.finish();
        boolean restrictedOnly = command.restrictedOnly().orElse(false);

        String unitNames = units.isEmpty() ? nameOfReach(viewer, authority) : join(units, organisation::name);
        String channelNames =
                channels.isEmpty() ? Messages.text("campaign.everyChannel") : join(channels, Messages::label);
        String description =
                Messages.text(restrictedOnly ? "campaign.scope.restricted" : "campaign.scope", unitNames, channelNames);
        if (!records.isEmpty()) {
            description += " " + Messages.text("campaign.scope.records", join(records, String::valueOf));
        }
        List<String> unitKeys = units.stream().map(Party::key).toList();
        return new CampaignScope(authority, name, deadline, unitKeys, restrictedOnly, channels, records, description);
    }

    boolean covers(RecordFacts facts) {
        return facts.authority().equals(authority)
                && (units.isEmpty() || units.contains(facts.unit()))
                && (!restrictedOnly || RecordRules.isRestricted(facts));
    }

    boolean covers(Grant share) {
        return channels.isEmpty() || channels.stream().anyMatch(channel -> channel.reason() == share.reason());
    }

    private static LocalDate readDeadline(NewCampaign command, LocalDate today) {
        LocalDate deadline = command.deadline().required();
        if (deadline.isBefore(today)) {
            throw Refusal.invalid("deadline", "invalid_value.past");
        }
        return deadline;
    }

    private static List<Party> readUnits(NewCampaign command, Viewer viewer, String authority) {
        List<String> parties =
                command.units().texts().stream().map(key -> "unit:" + key).toList();
        List<Party> units = viewer.organisation().parties(command.units().name(), parties, authority);
        for (Party unit : units) {
            if (!ReviewReach.of(viewer).coversUnit(unit.key())) {
                throw Refusal.invalid(
                        "units",
                        "invalid_value.notHeaded",
                        viewer.organisation().name(unit));
            }
        }
        return units;
    }

    private static List<Long> readRecords(NewCampaign command) {
        return command.records().orElse(List.of()).stream()
                .map(id -> id.number()
                        .orElseThrow(() -> Refusal.invalid("records", "invalid_value.record", Input.quoted(id.text()))))
                .toList();
    }

    private static <T> String join(List<T> items, Function<T, String> name) {
        return items.stream().map(name).collect(Collectors.joining(", "));
    }

    private static String nameOfReach(Viewer viewer, String authority) {
        ReviewReach reach = ReviewReach.of(viewer);
        return reach.isAuditor()
                ? viewer.organisation().name(Party.unit(authority))
                : join(reach.headedUnits(), unit -> Messages.text("matrix.andBelow", unit.name()));
    }
}
