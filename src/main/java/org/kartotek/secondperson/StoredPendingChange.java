package org.kartotek.secondperson;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.letters.StoredJson;

@Entity
@Table(name = "pending_change")
public class StoredPendingChange {
    @Id
    long id;

    @Enumerated(EnumType.STRING)
    HeldKind kind;

    String target;
    String payload;

    @Nullable
    String authority;

    /** Of what the change would have logged when it was held. */
    @Column(name = "effect_hash")
    String effectHash;

    @Column(name = "made_by")
    String madeBy;

    @Column(name = "made_at")
    long madeAt;

    @Enumerated(EnumType.STRING)
    PendingStatus status = PendingStatus.WAITING;

    /** The stored form of {@link HeldCall#values}. */
    record Payload(Map<String, String> values) {}

    protected StoredPendingChange() {}

    StoredPendingChange(long id, HeldCall call, Effect effect, String maker, Instant at) {
        this.id = id;
        kind = call.kind();
        target = call.target();
        payload = StoredJson.write(new Payload(call.values()));
        authority = effect.authority();
        effectHash = effect.hash();
        madeBy = maker;
        madeAt = at.toEpochMilli();
    }

    HeldCall call() {
        return new HeldCall(
                kind, target, StoredJson.read(payload, Payload.class).values());
    }

    void end(PendingStatus outcome) {
        status = outcome;
        payload = "";
    }
}
