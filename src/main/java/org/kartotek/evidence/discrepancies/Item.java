package org.kartotek.evidence.discrepancies;

import java.io.Serializable;
import org.kartotek.common.Messages;

/**
 * Names one thing by its number or key.
 *
 * @param of the record of a share or document, the party of a membership, or the user whom a deputy stands in for; otherwise empty
 */
public record Item(ItemKind kind, String id, String of) implements Serializable {
    public Item(ItemKind kind, Object id) {
        this(kind, id.toString(), "");
    }

    String text() {
        return Messages.text("evidence.item." + kind.key(), id, of);
    }
}
