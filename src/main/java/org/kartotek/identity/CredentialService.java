package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.identity.strength.PasswordStrength;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.settings.PasswordCheckRule;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Reads and stores password hashes. {@link SignInService} does the hashing, outside any lock. */
@Stateless
public class CredentialService {
    /** A user's password hash, and the sign-in that they get if their password matches it. */
    public record PasswordCheck(SignIn signIn, String hash) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private ChangeLog log;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private SignInCheck signInCheck;

    @Inject
    private Settings settings;

    @Reads
    public Optional<PasswordCheck> findPasswordCheck(String username) {
        return sessionVersions
                .current(username, false)
                .map(signIn -> new PasswordCheck(signIn, sessionVersions.stored(username).hash))
                .filter(passwordCheck -> !passwordCheck.hash().isEmpty());
    }

    /** Returns the sign-in as it is now, or nothing if it has lapsed. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Optional<SignIn> confirm(SignIn held) {
        return signInCheck.confirm(held);
    }

    /** Refuses a new password that is easily guessed: always if it was chosen on a page, and else if the setting says so. */
    @Reads
    public void checkStrength(String username, String password, boolean onPage) {
        if (onPage || settings.ofOrganisation(Setting.PASSWORD_CHECK) == PasswordCheckRule.EVERYWHERE) {
            Organisation organisation = organisations.current();
            Optional<User> user = organisation.user(username);
            String authority = user.map(User::authority)
                    .map(key -> organisation.name(Party.unit(key)))
                    .orElse("");
            PasswordStrength.require(
                    "newPassword", password, username, user.map(User::name).orElse(""), authority);
        }
    }

    /** Returns a sign-in for the case worker with that number, or for another user if there are too few. */
    @Reads
    public Optional<SignIn> findSignInForWarmUp(int number) {
        List<User> users = organisations
                .current()
                .users()
                .filter(User::active)
                .sorted(Comparator.comparing((User user) -> user.units().isEmpty() || user.limited())
                        .thenComparing(User::username))
                .toList();
        return users.isEmpty()
                ? Optional.empty()
                : sessionVersions.current(users.get(number % users.size()).username(), true);
    }

    @Writes
    public SignIn replacePassword(SignIn signIn, String hash) {
        SignIn current = signInCheck.requireInWrite(signIn);
        User user = organisations.current().requireAccount(signIn.caller());
        long sessionVersion =
                log.change().log(user.username(), Action.PASSWORD_CHANGED, user.logTarget(), new Differences());
        entities.merge(new StoredPassword(user.username(), hash, false, sessionVersion));
        return new SignIn(user.username(), sessionVersion, false, current.external(), current.secondFactor(), null);
    }
}
