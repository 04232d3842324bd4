package org.kartotek.web.account;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.page.Navigation;

/** A page of one user's settings. That user is the caller, or for an administrator the one that the address names. */
public abstract class OwnerPage implements Serializable {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private @Nullable User owner;

    protected void findOwner() {
        owner = organisation.user(
                caller.get(),
                Objects.toString(Navigation.parameter("user"), caller.get().username()));
        if (!isOwn()) {
            organisation.requireRole(caller.get(), Role.ADMINISTRATOR);
        }
    }

    protected String username() {
        return Objects.requireNonNull(owner).username();
    }

    public String getName() {
        return owner == null ? "" : owner.name();
    }

    public boolean isOwn() {
        return owner == null || owner.username().equals(caller.get().username());
    }

    public String getQuery() {
        return isOwn() ? "" : "?user=" + username();
    }
}
