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
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;

/** An account's session version is the position in the change log at which its password was last set or its sign-ins were ended. Sessions and tokens carry a copy, and lapse when it differs. */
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
        end(actor, Action.SIGN_INS_ENDED, user);
    }

    /** Logs the action, which ends the user's sessions and tokens for good. */
    public void end(String actor, Action action, User user) {
        long sessionVersion = log.change().log(actor, action, user.logTarget(), new Differences());
        StoredPassword stored = stored(user.username());
        entities.merge(new StoredPassword(user.username(), stored.hash, stored.mustChange, sessionVersion));
    }

    /** Returns the sign-in that the user would get now, or nothing unless they are active. */
    Optional<SignIn> current(String username, boolean external) {
        return organisations
                .current()
                .user(username)
                .filter(User::active)
                .map(user -> stored(username))
                .map(stored -> new SignIn(username, stored.sessionVersion, stored.mustChange && !external, external));
    }

    public long of(String username) {
        return stored(username).sessionVersion;
    }

    public boolean hasPassword(String username) {
        return !stored(username).hash.isEmpty();
    }

    /** A user who has no row gets an empty hash and version 0. */
    StoredPassword stored(String username) {
        return Objects.requireNonNullElseGet(
                entities.find(StoredPassword.class, username), () -> new StoredPassword(username, "", false, 0));
    }
}
