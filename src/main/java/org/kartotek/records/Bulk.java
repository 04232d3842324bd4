package org.kartotek.records;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kartotek.audit.Change;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** What became of a change to many records or cases. */
public record Bulk(long accepted, List<Skipped> skipped) {
    public record Skipped(String id, String code, String detail) {}

    private static final int FLUSH_EVERY = 50;

    static Bulk run(List<String> ids, Edit edit, Change change, Consumer<String> one) {
        if (edit.fields().isEmpty()) {
            throw Refusal.invalid("change", "required.change");
        }
        if (ids.isEmpty() || ids.size() > Limits.BULK) {
            throw Refusal.invalid("ids", "invalid_value.bulk", Limits.BULK);
        }
        List<Skipped> skipped = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            try {
                one.accept(ids.get(i));
            } catch (Refusal refusal) {
                // A bad value is bad for all of them.
                if (refusal.kind() == Refusal.Kind.INVALID) {
                    throw refusal;
                }
                skipped.add(new Skipped(Input.shortened(ids.get(i), Limits.NUMBER), refusal.code(), refusal.detail()));
            }
            if (i % FLUSH_EVERY == 0) {
                change.flush();
            }
        }
        return new Bulk(ids.size() - skipped.size(), skipped);
    }
}
