package org.kartotek.identity.factors;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.store.Sql;

/** Changes a user's factors and recovery codes, inside a write and with no access check. */
@ApplicationScoped
public class FactorTable {

    @Inject
    private Sql sql;

    public List<Factor> list(String username) {
        return Factor.allOf(username, sql::forEachRow);
    }

    public void add(String username, Factor factor) {
        if (list(username).isEmpty()) {
            sql.update("INSERT INTO code_throttle (username, tries, wait_until) VALUES (?, 0, 0)", List.of(username));
        }
        sql.update(
                "INSERT INTO second_factor (username, id, kind, name, secret, host, last_counter, made_at, used_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                List.of(
                        username,
                        factor.id(),
                        factor.kind().name(),
                        factor.name(),
                        factor.secret(),
                        factor.host(),
                        factor.counter(),
                        factor.madeAt().toEpochMilli(),
                        factor.usedAt().toEpochMilli()));
    }

    /** The recovery codes go with the last factor. */
    public void remove(String username, String id) {
        sql.update("DELETE FROM second_factor WHERE username = ? AND id = ?", List.of(username, id));
        if (list(username).isEmpty()) {
            removeAll(username);
        }
    }

    public void removeAll(String username) {
        for (String table : List.of("enrolment", "second_factor", "recovery_code", "code_throttle")) {
            sql.update("DELETE FROM " + table + " WHERE username = ?", List.of(username));
        }
    }

    /** Returns the new codes, of which only the hashes are kept. */
    public List<String> replaceRecoveryCodes(String username) {
        sql.update("DELETE FROM recovery_code WHERE username = ?", List.of(username));
        List<String> codes = RecoveryCodes.make();
        codes.forEach(code -> sql.update(
                "INSERT INTO recovery_code (username, hash) VALUES (?, ?)",
                List.of(username, RecoveryCodes.hash(username, code))));
        return codes;
    }

    public long countRecoveryCodes(String username) {
        return sql.queryLong("SELECT COUNT(*) FROM recovery_code WHERE username = ?", List.of(username));
    }
}
