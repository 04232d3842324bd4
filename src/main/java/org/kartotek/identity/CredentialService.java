package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Target;
import org.kartotek.audit.Writes;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.organisation.Directories;
import org.kartotek.organisation.User;

/** The stored side of signing in. Passwords are hashed by {@link SignInService}, outside any lock. */
@Stateless
public class CredentialService {
    /** A sign-in that will hold if the password matches the hash. */
    public record Challenge(SignIn signIn, String hash) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Directories directories;

    @Inject
    private ChangeLog log;

    @Reads
    public Optional<Challenge> challenge(String username) {
        return directories
                .current()
                .user(username)
                .filter(User::active)
                .map(user -> entities.find(StoredPassword.class, username))
                .map(stored -> new Challenge(new SignIn(username, stored.stamp, stored.mustChange), stored.hash));
    }

    /** The sign-in as it stands now, unless it has lapsed. */
    @Reads
    public Optional<SignIn> confirm(String username, long stamp) {
        return challenge(username).map(Challenge::signIn).filter(signIn -> signIn.stamp() == stamp);
    }

    @Reads
    public Optional<SignIn> byToken(String secret) {
        return Optional.ofNullable(entities.find(Token.class, Sha256.of(secret)))
                .flatMap(token -> confirm(token.username, token.stamp))
                .filter(signIn -> !signIn.mustChangePassword());
    }

    @Writes
    public String issueToken(SignIn signIn) {
        if (signIn.mustChangePassword()) {
            throw Refusal.forbidden("password_change_required");
        }
        String secret = Passwords.random(32);
        entities.persist(new Token(secret, signIn, log.change().at()));
        return secret;
    }

    @Writes
    public void revokeToken(String secret) {
        Optional.ofNullable(entities.find(Token.class, Sha256.of(secret))).ifPresent(entities::remove);
    }

    @Writes
    public SignIn replacePassword(SignIn signIn, String hash) {
        if (confirm(signIn.username(), signIn.stamp()).isEmpty()) {
            throw Refusal.unauthenticated();
        }
        User user = directories.current().actor(signIn.caller());
        long stamp = log.change()
                .log(
                        user.username(),
                        Action.PASSWORD_CHANGED,
                        Target.party(user.authority(), user.party()),
                        new Differences());
        entities.merge(new StoredPassword(user.username(), hash, false, stamp));
        return new SignIn(user.username(), stamp, false);
    }
}
