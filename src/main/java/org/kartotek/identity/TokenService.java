package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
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
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;

/** Personal API tokens. A token's secret is shown once, and only its hash is kept. */
@Stateless
public class TokenService {
    public record TokenView(String id, String name, Instant createdAt, Instant expiresAt) {}

    public record Issued(TokenView view, String secret) {}

    /** A new token's name and lifetime, after they have been checked. */
    public record Terms(String name, Duration lifetime, boolean forEnrolment) {
        private static final Duration ENROLMENT_TIME = Duration.ofMinutes(15);

        public Terms(String name, Duration lifetime) {
            this(name, lifetime, false);
        }

        /** A short-lived token that can only add a second factor. */
        Terms onlyForEnrolment() {
            return new Terms(name, ENROLMENT_TIME, true);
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

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Optional<Caller> authenticate(String secret) {
        return signInCheck.confirmToken(Sha256.of(secret));
    }

    @Writes
    public Issued issue(SignIn signIn, Terms terms) {
        SignIn current = signInCheck.requireInWrite(signIn);
        if (current.mustChangePassword()) {
            throw Refusal.forbidden("password_change_required");
        }
        if (current.mustEnrol() && !terms.forEnrolment()) {
            throw Refusal.forbidden("enrolment_required");
        }
        entities.createQuery(
                        "DELETE FROM StoredToken t WHERE t.username = :username AND (t.expiresAt < :now OR t.sessionVersion <> :sessionVersion)")
                .setParameter("username", signIn.username())
                .setParameter("now", clock.now().toEpochMilli())
                .setParameter("sessionVersion", signIn.sessionVersion())
                .executeUpdate();
        String secret = Passwords.random(32);
        StoredToken token = new StoredToken(secret, signIn, terms, log.change().at());
        entities.persist(token);
        log(signIn.username(), Action.TOKEN_CREATED, token);
        return new Issued(view(token), secret);
    }

    /** Lists the user's tokens, newest first. */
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
        StoredToken token = signInCheck
                .liveTokens(owner(caller, username))
                .filter(live -> live.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("token"));
        remove(caller, token);
    }

    @Writes
    public void revokeBySecret(Caller caller, String secret) {
        Optional.ofNullable(entities.find(StoredToken.class, Sha256.of(secret)))
                .ifPresent(token -> remove(caller, token));
    }

    /** Ends the user's sessions as well as their tokens. */
    @Writes
    public void revokeAll(Caller caller, String username) {
        sessionVersions.end(caller.username(), owner(caller, username));
    }

    private void remove(Caller caller, StoredToken token) {
        entities.remove(token);
        log(caller.username(), Action.TOKEN_REVOKED, token);
    }

    private void log(String actor, Action action, StoredToken token) {
        Party owner = Party.user(token.username);
        log.change()
                .log(
                        actor,
                        action,
                        LogTarget.party(
                                organisations.current().authorityOf(owner).orElse(null), owner),
                        new Differences()
                                .set("tokenId", token.id())
                                .set("until", Instant.ofEpochMilli(token.expiresAt)));
    }

    private User owner(Caller caller, String username) {
        return organisations
                .current()
                .requireSelfOrAdministrator(organisations.current().requireAccount(caller), username);
    }

    private static TokenView view(StoredToken token) {
        return new TokenView(
                token.id(), token.name, Instant.ofEpochMilli(token.madeAt), Instant.ofEpochMilli(token.expiresAt));
    }
}
