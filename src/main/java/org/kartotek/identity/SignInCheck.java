package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kartotek.audit.CallerCheck;
import org.kartotek.audit.TrailSql;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Decides whether a session or token is still valid. */
@ApplicationScoped
public class SignInCheck implements CallerCheck {
    /** Runs a query inside the current transaction, or outside any. */
    private interface Query {
        void forEachRow(String sql, List<?> values, Sql.RowReader reader);
    }

    private record TokenOwner(String username, long sessionVersion) {}

    /** What is stored about one user and one token. An account with no password has session version 0. */
    private static final class Facts {
        private boolean active;
        private long sessionVersion;
        private boolean mustChangePassword;
        private long tokenExpiresAt;

        private void read(ResultSet row) throws SQLException {
            switch (row.getInt(1)) {
                case 1 -> active = row.getBoolean(3);
                case 2 -> {
                    sessionVersion = row.getLong(2);
                    mustChangePassword = row.getBoolean(3);
                }
                default -> tokenExpiresAt = row.getLong(2);
            }
        }

        private Optional<SignIn> confirm(String username, long heldVersion, boolean external) {
            return active && sessionVersion == heldVersion
                    ? Optional.of(new SignIn(username, sessionVersion, mustChangePassword && !external, external))
                    : Optional.empty();
        }
    }

    /**
     * On Derby a join would hold one row while it waits for another, and could deadlock with a write. The account comes
     * first, so that a commit which activates it and ends its sign-ins cannot be seen by halves.
     */
    private static final String FACTS = """
            SELECT 1, 0, active FROM account WHERE username = ?
            UNION ALL SELECT 2, stamp, must_change FROM credential WHERE username = ?
            UNION ALL SELECT 3, expires_at, TRUE FROM token WHERE hash = ?""";

    private static final int MOST_KNOWN_TOKENS = 10_000;

    /** Whose each token is, by its hash. That never changes. Whether it is valid is asked each time. */
    private final Map<String, TokenOwner> tokenOwners = new ConcurrentHashMap<>();

    @Inject
    private Sql inTransaction;

    @Inject
    private TrailSql outsideTransaction;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private Clock clock;

    @Override
    public void requireSignedIn(Caller caller) {
        if (!isValid(caller, inTransaction::forEachRow)) {
            throw Refusal.unauthenticated();
        }
    }

    /** Returns the sign-in as it is now, or nothing if it has lapsed. It needs no transaction. */
    Optional<SignIn> confirm(SignIn held) {
        return load(held.username(), "", outsideTransaction::forEachRow)
                .confirm(held.username(), held.sessionVersion(), held.external());
    }

    /** Returns the caller whose valid token has that hash. It needs no transaction. */
    Optional<Caller> confirmToken(String hash) {
        return Optional.ofNullable(tokenOwners.get(hash))
                .or(() -> loadTokenOwner(hash))
                .map(owner -> new Caller(
                        owner.username(),
                        new Caller.Proof(owner.sessionVersion(), !PasswordSignInSetting.isOn(), hash)))
                .filter(caller -> isValid(caller, outsideTransaction::forEachRow));
    }

    public boolean hasLiveToken(User owner) {
        return liveTokens(owner).findAny().isPresent();
    }

    /** Includes a deactivated user's tokens, which are valid again once the user is activated. */
    Stream<StoredToken> liveTokens(User owner) {
        long sessionVersion = sessionVersions.stored(owner.username()).sessionVersion;
        return entities
                .createQuery("SELECT t FROM StoredToken t WHERE t.username = :username", StoredToken.class)
                .setParameter("username", owner.username())
                .getResultList()
                .stream()
                .filter(token -> token.sessionVersion == sessionVersion && !token.hasExpired(clock.now()));
    }

    private boolean isValid(Caller caller, Query query) {
        Caller.Proof proof = caller.proof();
        if (proof == null) {
            return true;
        }
        Facts facts = load(caller.username(), Objects.toString(proof.tokenHash(), ""), query);
        if (proof.tokenHash() != null && facts.tokenExpiresAt <= clock.now().toEpochMilli()) {
            return false;
        }
        return facts.confirm(caller.username(), proof.sessionVersion(), proof.external())
                .filter(signIn -> !signIn.mustChangePassword())
                .isPresent();
    }

    private static Facts load(String username, String tokenHash, Query query) {
        Facts facts = new Facts();
        query.forEachRow(FACTS, List.of(username, username, tokenHash), facts::read);
        return facts;
    }

    private Optional<TokenOwner> loadTokenOwner(String hash) {
        List<TokenOwner> found = new ArrayList<>();
        outsideTransaction.forEachRow(
                "SELECT username, stamp FROM token WHERE hash = ?",
                List.of(hash),
                row -> found.add(new TokenOwner(row.getString(1), row.getLong(2))));
        if (tokenOwners.size() >= MOST_KNOWN_TOKENS) {
            tokenOwners.clear();
        }
        found.forEach(owner -> tokenOwners.put(hash, owner));
        return found.stream().findFirst();
    }
}
