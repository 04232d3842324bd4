package org.kartotek.identity.sessions;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.identity.factors.RowQuery;
import org.kartotek.settings.SecondFactorRule;

/** What is stored about one user and one token or browser, read with one statement. An account with no password has session version 0. */
public final class SignInFacts {
    /**
     * On Derby a join would hold one row while it waits for another, and could deadlock with a write. The account comes
     * first, so that a commit which activates it and ends its sign-ins cannot be seen by halves.
     */
    private static final String ACCOUNT = """
            SELECT 1, CASE WHEN directory THEN 2 WHEN administrator OR auditor THEN 1 ELSE 0 END, active FROM account WHERE username = ?
            UNION ALL SELECT 2, stamp, must_change FROM credential WHERE username = ?
            """;

    private static final String WITH_TOKEN = ACCOUNT + "UNION ALL SELECT 3, expires_at, TRUE FROM token WHERE hash = ?";

    /** The factors come before the browser, since one commit adds the first factor and marks the browser that added it. */
    private static final String WITH_BROWSER = ACCOUNT + """
            UNION ALL SELECT 4, 0, TRUE FROM second_factor WHERE username = ?
            UNION ALL SELECT 5, used_at, with_second_factor FROM browser WHERE id = ?
            UNION ALL SELECT 6, CASE WHEN content = 'all' THEN 2 WHEN content = 'roles' THEN 1 ELSE 0 END, TRUE
              FROM setting WHERE id = 'secondFactor'""";

    /** The browser's row, which is gone once someone has ended its session. */
    public record Browser(Instant usedAt, boolean withSecondFactor) {}

    private boolean active;
    private boolean hasRole;
    private boolean isDirectory;
    private long sessionVersion;
    private boolean mustChangePassword;
    private long tokenExpiresAt;
    private boolean hasFactor;
    private SecondFactorRule rule = SecondFactorRule.OPTIONAL;
    private @Nullable Browser browser;

    private SignInFacts() {}

    public static SignInFacts ofToken(String username, String hash, RowQuery query) {
        SignInFacts facts = new SignInFacts();
        query.forEachRow(WITH_TOKEN, List.of(username, username, hash), facts::read);
        return facts;
    }

    public static SignInFacts ofBrowser(String username, @Nullable String id, RowQuery query) {
        SignInFacts facts = new SignInFacts();
        query.forEachRow(WITH_BROWSER, List.of(username, username, username, Objects.toString(id, "")), facts::read);
        // No page is for the directory's account, so a session ends when its user gets that role.
        facts.active &= id == null || !facts.isDirectory;
        return facts;
    }

    public boolean isActiveAt(long heldVersion) {
        return active && sessionVersion == heldVersion;
    }

    public boolean mustChangePassword() {
        return mustChangePassword;
    }

    public boolean isTokenLive(Instant now) {
        return tokenExpiresAt > now.toEpochMilli();
    }

    public boolean hasFactor() {
        return hasFactor;
    }

    public boolean isFactorRequired() {
        return rule.appliesTo(hasRole);
    }

    public Optional<Browser> browser() {
        return Optional.ofNullable(browser);
    }

    private void read(ResultSet row) throws SQLException {
        long number = row.getLong(2);
        boolean flag = row.getBoolean(3);
        switch (row.getInt(1)) {
            case 1 -> {
                hasRole = number > 0;
                isDirectory = number == 2;
                active = flag;
            }
            case 2 -> {
                sessionVersion = number;
                mustChangePassword = flag;
            }
            case 3 -> tokenExpiresAt = number;
            case 4 -> hasFactor = true;
            case 5 -> browser = new Browser(Instant.ofEpochMilli(number), flag);
            default ->
                rule = number == 2
                        ? SecondFactorRule.ALL
                        : number == 1 ? SecondFactorRule.ROLES : SecondFactorRule.OPTIONAL;
        }
    }
}
