package org.kartotek.scim;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.audit.Change;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.identity.SessionVersions;
import org.kartotek.identity.SignInCheck;
import org.kartotek.identity.SignInRemoval;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.store.Sql;

/** What becomes of the account of someone whom the directory deactivates or deletes. */
@ApplicationScoped
public class Leavers {
    @Inject
    private OrganisationCache organisations;

    @Inject
    private UserEditor users;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private SignInCheck signInCheck;

    @Inject
    private SignInRemoval signIns;

    @Inject
    private Sql sql;

    /** Tokens that an administrator's deactivation has only suspended end too. */
    void endSignIns(String actor, User user, boolean wasActive) {
        if (wasActive || signInCheck.hasLiveToken(user)) {
            sessionVersions.end(actor, user);
        }
    }

    /** The account stays, since records and the trail name it, but nothing that lets anyone use it does. */
    void clear(String actor, User user) {
        users.deactivateWithoutRoles(actor, user);
        signIns.removeAll(actor, user);
    }

    /** The accounts that were deleted before deleting cleared them, as the migration to format 7 has listed them. */
    @Reads
    @Transactional
    List<String> uncleared() {
        List<String> usernames = new ArrayList<>();
        sql.each(
                "SELECT username FROM account_to_clear ORDER BY username",
                List.of(),
                row -> usernames.add(row.getString(1)));
        return usernames;
    }

    @Writes
    @Transactional
    void clearEarlier() {
        uncleared()
                .forEach(username -> clear(
                        Change.INSTALLATION,
                        organisations.current().user(username).orElseThrow()));
        sql.update("DELETE FROM account_to_clear", List.of());
    }
}
