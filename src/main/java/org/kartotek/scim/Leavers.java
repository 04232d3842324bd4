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

/** Closes the accounts of people whom the directory deactivates or deletes. */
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

    /** This also ends tokens that were only suspended, because an administrator had deactivated the user earlier. */
    void endSignIns(String actor, User user, boolean wasActive) {
        if (wasActive || signInCheck.hasLiveToken(user)) {
            sessionVersions.end(actor, user);
        }
    }

    /** The account stays, since records and the audit trail name it. Its roles and all ways of signing in are removed. */
    void clear(String actor, User user) {
        users.deactivateWithoutRoles(actor, user);
        signIns.removeAll(actor, user);
    }

    /** Lists the accounts that a release before format 7 deleted without clearing them. The migration fills that table. */
    @Reads
    @Transactional
    List<String> uncleared() {
        List<String> usernames = new ArrayList<>();
        sql.forEachRow(
                "SELECT username FROM account_to_clear ORDER BY username",
                List.of(),
                row -> usernames.add(row.getString(1)));
        return usernames;
    }

    @Writes
    @Transactional
    void clearDeletedBeforeFormat7() {
        uncleared()
                .forEach(username -> clear(
                        Change.INSTALLATION,
                        organisations.current().user(username).orElseThrow()));
        sql.update("DELETE FROM account_to_clear", List.of());
    }
}
