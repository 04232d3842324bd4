package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kartotek.audit.CallerCheck;
import org.kartotek.audit.TrailSql;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.identity.factors.AutoCommitSql;
import org.kartotek.identity.factors.RowQuery;
import org.kartotek.identity.sessions.SessionLimits;
import org.kartotek.identity.sessions.SignInFacts;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Decides whether a session or token is still valid. */
@ApplicationScoped
public class SignInCheck implements CallerCheck {
    private record TokenOwner(String username, long sessionVersion, boolean forEnrolment) {}

    private static final int MOST_KNOWN_TOKENS = 10_000;

    /** Whose each token is, by its hash. That never changes. Whether it is valid is asked each time. */
    private final Map<String, TokenOwner> tokenOwners = new ConcurrentHashMap<>();

    @Inject
    private Sql inTransaction;

    @Inject
    private TrailSql outsideTransaction;

    @Inject
    private AutoCommitSql updates;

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

    /** Returns the sign-in as it is now, or nothing if it has lapsed, and notes its browser's use. It needs no transaction. */
    Optional<SignIn> confirm(SignIn held) {
        SignInFacts facts = SignInFacts.ofBrowser(held.username(), held.browserId(), outsideTransaction::forEachRow);
        Optional<SignIn> confirmed = confirm(held, facts);
        String browserId = held.browserId();
        if (confirmed.isEmpty() || browserId == null) {
            return confirmed;
        }
        Instant now = clock.now();
        Instant usedAt = facts.browser().orElseThrow().usedAt();
        if (usedAt.plus(SessionLimits.USE_NOTED_EVERY).isBefore(now)) {
            // A session must not outlive its place in the user's list of browsers.
            if (usedAt.isBefore(SessionLimits.earliestLastUse(now))) {
                return Optional.empty();
            }
            updates.update(
                    "UPDATE browser SET used_at = ? WHERE id = ? AND used_at = ?",
                    List.of(now.toEpochMilli(), browserId, usedAt.toEpochMilli()));
        }
        return confirmed;
    }

    /** Returns the sign-in as it is now, for a write that takes one in place of a caller. */
    SignIn requireInWrite(SignIn held) {
        return confirm(held, SignInFacts.ofBrowser(held.username(), held.browserId(), inTransaction::forEachRow))
                .orElseThrow(Refusal::unauthenticated);
    }

    /** Returns the caller whose valid token has that hash. It needs no transaction. */
    Optional<Caller> confirmToken(String hash) {
        return Optional.ofNullable(tokenOwners.get(hash))
                .or(() -> loadTokenOwner(hash))
                .map(owner -> new Caller(
                        owner.username(),
                        new Caller.Proof(
                                owner.sessionVersion(),
                                !PasswordSignInSetting.isOn(),
                                hash,
                                null,
                                owner.forEnrolment())))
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

    private boolean isValid(Caller caller, RowQuery query) {
        Caller.Proof proof = caller.proof();
        if (proof == null) {
            return true;
        }
        if (proof.tokenHash() != null) {
            SignInFacts facts = SignInFacts.ofToken(caller.username(), proof.tokenHash(), query);
            return facts.isTokenLive(clock.now())
                    && facts.isActiveAt(proof.sessionVersion())
                    && (proof.external() || !facts.mustChangePassword());
        }
        SignIn held = new SignIn(
                caller.username(),
                proof.sessionVersion(),
                false,
                proof.external(),
                SignIn.SecondFactor.NOT_SHOWN,
                proof.browserId());
        return confirm(held, SignInFacts.ofBrowser(caller.username(), proof.browserId(), query))
                .filter(signIn -> !signIn.mustChangePassword())
                .filter(signIn -> !signIn.mustEnrol() || proof.enrolmentOnly())
                .isPresent();
    }

    private static Optional<SignIn> confirm(SignIn held, SignInFacts facts) {
        if (!facts.isActiveAt(held.sessionVersion())
                || (held.browserId() != null && facts.browser().isEmpty())) {
            return Optional.empty();
        }
        boolean isShown =
                facts.browser().map(SignInFacts.Browser::withSecondFactor).orElse(held.hasShownSecondFactor());
        boolean byPassword = !held.external();
        if (byPassword && facts.hasFactor() && !isShown) {
            return Optional.empty();
        }
        SignIn.SecondFactor secondFactor = isShown ? SignIn.SecondFactor.SHOWN : SignIn.SecondFactor.NOT_SHOWN;
        if (byPassword && !facts.hasFactor() && facts.isFactorRequired()) {
            secondFactor = SignIn.SecondFactor.MUST_ENROL;
        }
        return Optional.of(new SignIn(
                held.username(),
                held.sessionVersion(),
                byPassword && facts.mustChangePassword(),
                held.external(),
                secondFactor,
                held.browserId()));
    }

    private Optional<TokenOwner> loadTokenOwner(String hash) {
        List<TokenOwner> found = new ArrayList<>();
        outsideTransaction.forEachRow(
                "SELECT username, stamp, for_enrolment FROM token WHERE hash = ?",
                List.of(hash),
                row -> found.add(new TokenOwner(row.getString(1), row.getLong(2), row.getBoolean(3))));
        if (tokenOwners.size() >= MOST_KNOWN_TOKENS) {
            tokenOwners.clear();
        }
        found.forEach(owner -> tokenOwners.put(hash, owner));
        return found.stream().findFirst();
    }
}
