package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.stream.Stream;
import org.kartotek.audit.CallerCheck;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;

/** Decides whether a session or token is still valid. */
@ApplicationScoped
public class SignInCheck implements CallerCheck {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private Clock clock;

    @Override
    public void requireSignedIn(Caller caller) {
        Caller.Proof proof = caller.proof();
        if (proof != null && !isValid(caller.username(), proof)) {
            throw Refusal.unauthenticated();
        }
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

    boolean isValid(String username, Caller.Proof proof) {
        if (proof.tokenHash() != null) {
            StoredToken token = entities.find(StoredToken.class, proof.tokenHash());
            if (token == null || token.hasExpired(clock.now())) {
                return false;
            }
        }
        return sessionVersions
                .current(username, proof.external())
                .filter(signIn -> signIn.sessionVersion() == proof.sessionVersion() && !signIn.mustChangePassword())
                .isPresent();
    }
}
