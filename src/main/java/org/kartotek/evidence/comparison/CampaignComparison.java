package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.common.Sha256;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.Row;
import org.kartotek.evidence.tables.Tables;

/** Compares campaigns, and hashes the frozen evidence of the closed ones again. */
final class CampaignComparison implements Comparison {
    private static final List<String> FIELDS = List.of("name", "scope", "deadline", "rows", "evidenceHash");

    /** The columns of an item that closing a campaign hashes, in that order. */
    private static final List<String> FROZEN = List.of(
            "id",
            "record_id",
            "grant_id",
            "responsible",
            "verdict",
            "remark",
            "decided_by",
            "decided_at",
            "last_used",
            "granted",
            "party_name",
            "remaining");

    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        Map<Item, Facts> logged = new LinkedHashMap<>();
        tables.forEachChange(List.of(Action.CAMPAIGN_STARTED, Action.CAMPAIGN_CLOSED), entry -> {
            Item item = new Item(ItemKind.CAMPAIGN, entry.after("campaign"));
            if (entry.is(Action.CAMPAIGN_STARTED)) {
                logged.put(
                        item,
                        new Facts(item, entry.authority())
                                .empty(FIELDS)
                                .set("authority", entry.authority())
                                .set("closedBy", ""));
            }
            Facts campaign = logged.get(item);
            if (campaign != null) {
                campaign.replay(entry, FIELDS, found);
                if (entry.is(Action.CAMPAIGN_CLOSED)) {
                    campaign.expect("closedBy", "", entry, found);
                    campaign.set("closedBy", entry.actor()).set("evidence", entry.after("evidenceHash"));
                }
            }
        });
        List<Facts> stored = new ArrayList<>();
        for (Row row : tables.list("SELECT * FROM campaign ORDER BY id")) {
            progress.checkCancelled();
            stored.add(new Facts(new Item(ItemKind.CAMPAIGN, row.text("id")), row.text("authority"))
                    .set("authority", row.text("authority"))
                    .set("name", row.text("name"))
                    .set("scope", row.text("scope"))
                    .set("deadline", row.text("deadline"))
                    .set("rows", row.number("last_item") - row.number("first_item") + 1)
                    .set("closedBy", row.has("closed_at") ? row.text("closed_by") : "")
                    .set("evidenceHash", row.text("evidence_hash"))
                    .set("evidence", hashOfItems(tables, row)));
        }
        Facts.compareAll(logged, stored, found);
    }

    private static String hashOfItems(Tables tables, Row campaign) throws SQLException {
        String[] hash = {""};
        tables.forEach(
                "SELECT * FROM " + Tables.byKey("campaign_item", "campaign_item_id")
                        + "WHERE id BETWEEN ? AND ? AND campaign_id = ? ORDER BY id",
                List.of(campaign.number("first_item"), campaign.number("last_item"), campaign.number("id")),
                item -> hash[0] = Sha256.of(
                        Stream.concat(Stream.of(hash[0]), FROZEN.stream().map(item::text))
                                .toArray(String[]::new)));
        return hash[0];
    }
}
