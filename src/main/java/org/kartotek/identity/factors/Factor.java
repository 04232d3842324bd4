package org.kartotek.identity.factors;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a user's second factors, as it is stored.
 *
 * @param secret an authenticator's encrypted key, or a passkey's id and public key
 * @param host the host name for which a passkey was made, and empty for an authenticator
 * @param counter an authenticator's last time step that was used, or a passkey's signature counter
 */
public record Factor(
        String id,
        FactorKind kind,
        String name,
        String secret,
        String host,
        long counter,
        Instant madeAt,
        Instant usedAt) {
    /** Oldest first. */
    public static List<Factor> allOf(String username, RowQuery query) {
        List<Factor> factors = new ArrayList<>();
        query.forEachRow(
                "SELECT id, kind, name, secret, host, last_counter, made_at, used_at FROM second_factor WHERE username = ? ORDER BY made_at, id",
                List.of(username),
                row -> factors.add(new Factor(
                        row.getString(1),
                        FactorKind.valueOf(row.getString(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getLong(6),
                        Instant.ofEpochMilli(row.getLong(7)),
                        Instant.ofEpochMilli(row.getLong(8)))));
        return factors;
    }

    public boolean isPasskeyFor(PasskeySite site) {
        return kind == FactorKind.PASSKEY && host.equals(site.host());
    }
}
