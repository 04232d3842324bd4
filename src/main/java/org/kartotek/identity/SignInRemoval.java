package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.identity.factors.FactorTable;
import org.kartotek.organisation.User;

/** Removes the ways of signing in to an account, and logs each removal. */
@ApplicationScoped
public class SignInRemoval {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private ChangeLog log;

    @Inject
    private FactorTable factors;

    /** Removes the link to the identity provider, the password and its second factors, and ends all tokens and sessions. */
    public void removeAll(String actor, User user) {
        removeLink(actor, user);
        StoredPassword stored = sessionVersions.stored(user.username());
        if (!stored.hash.isEmpty()) {
            log.change().log(actor, Action.PASSWORD_REMOVED, user.logTarget(), new Differences());
            stored.hash = "";
            stored.mustChange = false;
        }
        factors.removeAll(user.username());
        sessionVersions.end(actor, user);
    }

    /** Returns whether the account had a link. */
    boolean removeLink(String actor, User user) {
        ExternalIdentity link = entities.find(ExternalIdentity.class, user.username());
        if (link == null) {
            return false;
        }
        log.change()
                .log(
                        actor,
                        Action.IDENTITY_UNLINKED,
                        user.logTarget(),
                        new Differences().add("identity", link.subject, null));
        entities.remove(link);
        entities.flush();
        return true;
    }
}
