package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Id;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Value;

/** Makes one change to many records or cases, and skips those on which it is refused. */
@ApplicationScoped
public class BulkRunner {
    private static final int FLUSH_EVERY = 50;

    @Inject
    private ChangeLog log;

    @Inject
    private ReadLog reads;

    /** Refuses a change that has a field other than those allowed in bulk, or has no field. */
    public static void checkFields(Command<?> change, List<Value<?>> allowed) {
        change.allowOnly(allowed);
        if (allowed.stream().noneMatch(Value::isGiven)) {
            throw Refusal.invalid("change", "required.change");
        }
    }

    /** The change must make all its checks before it writes, since a skipped one is not rolled back. */
    public <I extends Id> BulkResult run(Caller caller, List<I> ids, Consumer<I> change) {
        if (ids.isEmpty() || ids.size() > Limits.BULK) {
            throw Refusal.invalid("ids", "invalid_value.bulk", Limits.BULK);
        }
        List<BulkResult.Skipped> skipped = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            // Without this, the refusal of an unknown id would be logged against the previous record or case.
            reads.setTarget(LogTarget.authority(null));
            try {
                change.accept(ids.get(i));
            } catch (Refusal refusal) {
                // An invalid value would be refused for every id, so it ends the whole run.
                if (refusal.kind() == Refusal.Kind.INVALID) {
                    throw refusal;
                }
                reads.noteSkipped(caller.username(), refusal);
                skipped.add(new BulkResult.Skipped(
                        Input.shortened(ids.get(i).text(), Limits.NUMBER), refusal.code(), refusal.detail()));
            }
            if (i % FLUSH_EVERY == 0) {
                log.change().flush();
            }
        }
        return new BulkResult(ids.size() - skipped.size(), skipped);
    }
}
