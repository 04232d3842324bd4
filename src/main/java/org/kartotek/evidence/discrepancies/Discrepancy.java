package org.kartotek.evidence.discrepancies;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;

/**
 * One difference between the database and the log. It never has the values.
 *
 * @param change the change that overwrote the value, or the seal that covers the read
 */
public record Discrepancy(
        DiscrepancyKind kind,
        Item item,
        @Nullable String field,
        @Nullable Long change) implements Serializable {
    public String text() {
        String label = field == null
                ? ""
                : Messages.find("evidence.field." + field)
                        .or(() -> Messages.find("field." + field))
                        .orElse(field);
        String key = (item.kind() == ItemKind.READ ? "evidence.read." : "evidence.") + kind.key();
        return Messages.text(key, item.text(), label, Objects.toString(change, ""));
    }
}
