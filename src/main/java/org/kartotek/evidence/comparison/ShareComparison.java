package org.kartotek.evidence.comparison;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.LoggedChange;
import org.kartotek.evidence.tables.Row;

/** Compares the shares of one record, those that have ended too, and the rights of its former responsibles. */
final class ShareComparison {
    private final String record;
    private final String authority;
    private final Discrepancies found;
    private final PassedEnds ends;
    private final Map<String, Facts> byId = new LinkedHashMap<>();

    /** The log gives no id to a former responsible's right, or to a participant that the record was made with. */
    private final List<Facts> withoutId = new ArrayList<>();

    ShareComparison(long record, String authority, PassedEnds ends, Discrepancies found) {
        this.ends = ends;
        this.record = Long.toString(record);
        this.authority = authority;
        this.found = found;
    }

    void run(List<LoggedChange> entries, List<Row> rows) {
        entries.forEach(this::replay);
        for (Facts share : byId.values()) {
            if (ends.hasPassed(share.get("until")) || ends.isBeingLogged(share.get("until"))) {
                share.set("ended", true);
            }
        }
        for (Row row : rows.stream()
                .sorted(Comparator.comparingLong(row -> row.number("id")))
                .toList()) {
            Facts logged = byId.remove(row.text("id"));
            Facts.compare(
                    logged != null ? logged : takeWithoutId(row.key("reason"), row.text("party")), stored(row), found);
        }
        Stream.concat(byId.values().stream(), withoutId.stream()).forEach(logged -> Facts.compare(logged, null, found));
    }

    private void replay(LoggedChange entry) {
        String id = entry.after("share");
        if (RecordComparison.createsRecord(entry)) {
            for (String party : Facts.words(entry.after("participants"))) {
                withoutId.add(made(party, Reason.PARTICIPANT.key(), party, Right.READ.key(), entry));
            }
        } else if (entry.is(Action.SHARED)) {
            byId.put(id, made(id, entry.after("channel"), entry.subject(), entry.after("right"), entry));
        } else if (entry.is(Action.SHARE_CHANGED) || entry.is(Action.SHARE_END_CHANGED)) {
            named(entry).ifPresent(share -> share.replay(entry, List.of("right", "until"), found));
        } else if (entry.is(Action.SHARE_WITHDRAWN) || entry.is(Action.SHARE_ENDED)) {
            named(entry).ifPresent(share -> {
                share.expect("right", entry.before("right"), entry, found);
                share.expect("ended", "false", entry, found);
                share.set("ended", true);
            });
        } else if (!entry.before("responsible").isEmpty()) {
            keepReadRight(entry.before("responsible"), entry);
        }
    }

    private void keepReadRight(String former, LoggedChange entry) {
        String reason = Reason.FORMER_RESPONSIBLE.key();
        if (withoutId.stream().noneMatch(share -> isOf(share, reason, former))) {
            withoutId.add(made(former, reason, former, Right.READ.key(), entry));
        }
    }

    /** The share that the entry is about. One that has had no id gets it here. */
    private Optional<Facts> named(LoggedChange entry) {
        return Optional.ofNullable(byId.computeIfAbsent(
                entry.after("share"), id -> takeWithoutId(entry.after("channel"), entry.subject())));
    }

    private @Nullable Facts takeWithoutId(String channel, String party) {
        Optional<Facts> first =
                withoutId.stream().filter(share -> isOf(share, channel, party)).findFirst();
        first.ifPresent(withoutId::remove);
        return first.orElse(null);
    }

    private static boolean isOf(Facts share, String channel, String party) {
        return share.get("channel").equals(channel) && share.get("party").equals(party);
    }

    private Facts made(String name, String channel, String party, String right, LoggedChange entry) {
        return new Facts(new Item(ItemKind.SHARE, name, record), authority)
                .set("channel", channel)
                .set("party", party)
                .set("right", right)
                .set("sharer", entry.actor())
                .set("until", entry.after("until"))
                .set("ended", false)
                .set("hidden", false);
    }

    private Facts stored(Row row) {
        String until =
                row.has("ends_at") ? Instant.ofEpochMilli(row.number("ends_at")).toString() : "";
        return new Facts(new Item(ItemKind.SHARE, row.text("id"), record), authority)
                .set("channel", row.key("reason"))
                .set("party", row.text("party"))
                .set("right", row.key("granted"))
                .set("sharer", row.text("made_by"))
                .set("until", until)
                .set("ended", row.has("ended") || ends.isBeingLogged(until))
                .set("hidden", JobEffect.isMark(row.number("began")));
    }
}
