package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;

/** The stamp that each account's sessions and tokens must carry. */
@ApplicationScoped
public class SessionVersions {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private ChangeLog log;

    /** Ends the user's sessions and tokens for good. */
    public void end(String actor, User user) {
        long stamp = log.change()
                .log(actor, Action.SIGN_INS_ENDED, LogTarget.party(user.authority(), user.party()), new Differences());
        StoredPassword stored = stored(user.username());
        entities.merge(new StoredPassword(user.username(), stored.hash, stored.mustChange, stamp));
    }

    /** Empty unless the user is active. */
    Optional<SignIn> current(String username, boolean external) {
        return organisations
                .current()
                .user(username)
                .filter(User::active)
                .map(user -> stored(username))
                .map(stored -> new SignIn(username, stored.stamp, stored.mustChange && !external, external));
    }

    /** With an empty hash for a user who has no password. */
    StoredPassword stored(String username) {
        return Objects.requireNonNullElseGet(
                entities.find(StoredPassword.class, username), () -> new StoredPassword(username, "", false, 0));
    }
}
