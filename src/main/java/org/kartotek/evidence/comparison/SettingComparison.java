package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.discrepancies.DiscrepancyKind;
import org.kartotek.evidence.discrepancies.Item;
import org.kartotek.evidence.discrepancies.ItemKind;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.settings.Setting;

/** Compares the organisation's settings, among them those that require a second person or factor. */
final class SettingComparison implements Comparison {
    @Override
    public void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        Map<String, String> logged = new HashMap<>();
        tables.forEachChange(List.of(Action.SETTINGS_CHANGED), entry -> {
            if (entry.subject().isEmpty()) {
                entry.details().forEach((name, values) -> logged.put(name, values.after()));
            }
        });
        for (Setting<?> setting : Setting.ALL) {
            String stored = tables.list("SELECT content FROM setting WHERE id = ?", setting.name()).stream()
                    .map(row -> row.text("content"))
                    .findFirst()
                    .orElse("");
            if (!orInitial(stored, setting).equals(orInitial(logged.getOrDefault(setting.name(), ""), setting))) {
                found.addForAll(new Discrepancy(
                        DiscrepancyKind.CHANGED, new Item(ItemKind.SETTING, setting.name()), setting.name(), null));
            }
        }
    }

    private static String orInitial(String value, Setting<?> setting) {
        return value.isEmpty() ? setting.initialValue().key() : value;
    }
}
