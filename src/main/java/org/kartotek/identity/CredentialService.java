package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;

/** The stored side of signing in. Passwords are hashed by {@link SignInService}, outside any lock. */
@Stateless
public class CredentialService {
    /** A sign-in that will hold if the password matches the hash. */
    public record Challenge(SignIn signIn, String hash) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private ChangeLog log;

    @Inject
    private SessionVersions sessionVersions;

    @Reads
    public Optional<Challenge> challenge(String username) {
        return sessionVersions
                .current(username, false)
                .map(signIn -> new Challenge(signIn, sessionVersions.stored(username).hash))
                .filter(challenge -> !challenge.hash().isEmpty());
    }

    /** The sign-in as it stands now, unless it has lapsed. */
    @Reads
    public Optional<SignIn> confirm(SignIn held) {
        return sessionVersions
                .current(held.username(), held.external())
                .filter(signIn -> signIn.stamp() == held.stamp());
    }

    @Writes
    public SignIn replacePassword(SignIn signIn, String hash) {
        if (confirm(signIn).isEmpty()) {
            throw Refusal.unauthenticated();
        }
        User user = organisations.current().actor(signIn.caller());
        long stamp = log.change()
                .log(
                        user.username(),
                        Action.PASSWORD_CHANGED,
                        LogTarget.party(user.authority(), user.party()),
                        new Differences());
        entities.merge(new StoredPassword(user.username(), hash, false, stamp));
        return new SignIn(user.username(), stamp, false, false);
    }
}
