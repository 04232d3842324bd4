package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.input.Edit;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;

/** Personal API tokens. A token's secret is shown once, and only its hash is kept. */
@Stateless
public class TokenService {
    public record TokenView(String id, String name, Instant createdAt, Instant expiresAt) {}

    public record Issued(TokenView view, String secret) {}

    /** What a token is to be called, and how long it is to last. */
    public record Wish(String name, Duration life) {
        @Deprecated
        public static Wish of(Edit edit, Instant now) {
            return edit.as(NewToken.class).check(now);
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private SignInCheck signInCheck;

    @Reads
    public Optional<Caller> confirm(String secret) {
        StoredToken storedToken = entities.find(StoredToken.class, Sha256.of(secret));
        if (storedToken == null) {
            return Optional.empty();
        }
        Caller.Proof proof = new Caller.Proof(storedToken.stamp, !PasswordSignInSetting.isOn(), storedToken.hash);
        return signInCheck.holds(storedToken.username, proof)
                ? Optional.of(new Caller(storedToken.username, proof))
                : Optional.empty();
    }

    @Writes
    public Issued issue(SignIn signIn, Wish wish) {
        if (sessionVersions
                .current(signIn.username(), signIn.external())
                .filter(now -> now.stamp() == signIn.stamp())
                .orElseThrow(Refusal::unauthenticated)
                .mustChangePassword()) {
            throw Refusal.forbidden("password_change_required");
        }
        entities.createQuery(
                        "DELETE FROM StoredToken t WHERE t.username = :username AND (t.expiresAt < :now OR t.stamp <> :stamp)")
                .setParameter("username", signIn.username())
                .setParameter("now", clock.now().toEpochMilli())
                .setParameter("stamp", signIn.stamp())
                .executeUpdate();
        String secret = Passwords.random(32);
        StoredToken storedToken = new StoredToken(secret, signIn, log.change().at());
        storedToken.name = wish.name();
        storedToken.expiresAt = log.change().at().plus(wish.life()).toEpochMilli();
        entities.persist(storedToken);
        log(signIn.username(), Action.TOKEN_CREATED, storedToken);
        return new Issued(view(storedToken), secret);
    }

    /** Newest first. */
    @Reads
    public List<TokenView> list(Caller caller, String username) {
        return signInCheck
                .liveTokens(owner(caller, username))
                .map(TokenService::view)
                .sorted(Comparator.comparing(TokenView::createdAt).reversed())
                .toList();
    }

    @Writes
    public void revoke(Caller caller, String username, String id) {
        remove(
                caller,
                signInCheck
                        .liveTokens(owner(caller, username))
                        .filter(storedToken -> storedToken.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Refusal.notFound("token")));
    }

    @Writes
    public void revokeBySecret(Caller caller, String secret) {
        Optional.ofNullable(entities.find(StoredToken.class, Sha256.of(secret)))
                .ifPresent(storedToken -> remove(caller, storedToken));
    }

    /** Sessions end too. */
    @Writes
    public void revokeAll(Caller caller, String username) {
        sessionVersions.end(caller.username(), owner(caller, username));
    }

    private void remove(Caller caller, StoredToken storedToken) {
        entities.remove(storedToken);
        log(caller.username(), Action.TOKEN_REVOKED, storedToken);
    }

    private void log(String actor, Action action, StoredToken storedToken) {
        Party owner = Party.user(storedToken.username);
        log.change()
                .log(
                        actor,
                        action,
                        LogTarget.party(
                                organisations.current().authorityOf(owner).orElse(null), owner),
                        new Differences()
                                .set("tokenId", storedToken.id())
                                .set("until", Instant.ofEpochMilli(storedToken.expiresAt)));
    }

    private User owner(Caller caller, String username) {
        return organisations
                .current()
                .selfOrAdministered(organisations.current().actor(caller), username);
    }

    private static TokenView view(StoredToken storedToken) {
        return new TokenView(
                storedToken.id(),
                storedToken.name,
                Instant.ofEpochMilli(storedToken.madeAt),
                Instant.ofEpochMilli(storedToken.expiresAt));
    }
}
