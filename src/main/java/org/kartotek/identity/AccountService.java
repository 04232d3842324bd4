package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.identity.strength.PasswordStrength;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.settings.PasswordCheckRule;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Saves a user together with their password. */
@Stateless
public class AccountService {

    private static final String MUST_CHANGE = "mustChangePassword";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private UserEditor users;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    @Inject
    private Settings settings;

    /** Creates the user or replaces every field. A password stays unless one is given. */
    @Writes
    public SaveResult<User> put(
            Caller caller, String username, UserChange change, @Nullable String transfer, Precondition precondition) {
        User actor = organisations.current().requireActor(caller);
        return save(actor, username, change.withDefaults(), transfer, precondition);
    }

    @Writes
    public User patch(
            Caller caller, String username, UserChange change, @Nullable String transfer, Precondition precondition) {
        User actor = organisations.current().requireActor(caller);
        organisations.current().requireVisibleUser(actor, username);
        return save(actor, username, change, transfer, precondition).value();
    }

    /** Creates {@code admin}, and returns whether it did. Another node may have come first. */
    @Writes
    public boolean createFirstAdministrator(String password, boolean mustChange) {
        if (organisations.current().users().findAny().isPresent()) {
            return false;
        }
        Passwords.requireValid("adminPassword", password);
        User admin = users.createFirstAdministrator(Change.INSTALLATION);
        storePassword(Change.INSTALLATION, Action.PASSWORD_CHANGED, admin, password, mustChange);
        return true;
    }

    /** Resets a password from the command line, where there is no caller to check. Returns the new password. */
    @Writes
    public String resetFromConsole(String username) {
        User user = organisations.current().user(username).orElseThrow(() -> Refusal.notFound("user"));
        if (!user.active()) {
            throw Refusal.conflict("deactivated", username);
        }
        String password = Passwords.random(15);
        storePassword(Change.INSTALLATION, Action.PASSWORD_RESET, user, password, true);
        notices.send(username, NoticeWriter.Topic.PASSWORD_RESET, Change.INSTALLATION, username);
        return password;
    }

    private SaveResult<User> save(
            User actor, String username, UserChange change, @Nullable String transfer, Precondition precondition) {
        actor.require(Role.ADMINISTRATOR);
        precondition.check(organisations
                .current()
                .user(username)
                .filter(user -> actor.reaches(user.authority()))
                .map(User::version));
        FieldErrors errors = new FieldErrors();
        String password =
                change.password().hasValue() ? errors.value(() -> checkedPassword(username, change), "") : null;
        boolean mustChange = errors.orElse(change.mustChangePassword(), false);
        RecordTransfers.Transfer transferChoice = transfer == null
                ? null
                : errors.value(
                        () -> Input.choice("records", transfer, RecordTransfers.Transfer.class),
                        RecordTransfers.Transfer.STAY);
        UserChange withoutPassword = change.without(UserChange::password).without(UserChange::mustChangePassword);
        SaveResult<User> saved = users.save(actor, username, withoutPassword, transferChoice, errors);

        User user = saved.value();
        if (password != null) {
            boolean isReset = saved.outcome() != SaveResult.Outcome.CREATED;
            Action action = isReset ? Action.PASSWORD_RESET : Action.PASSWORD_CHANGED;
            storePassword(actor.username(), action, user, password, mustChange);
            if (isReset && !username.equals(actor.username())) {
                notices.send(username, NoticeWriter.Topic.PASSWORD_RESET, actor.username(), username);
            }
        } else if (change.mustChangePassword().isGiven()) {
            setMustChange(actor, user, mustChange);
        }
        return saved;
    }

    private String checkedPassword(String username, UserChange change) {
        String password = Passwords.requireValid("password", change.password().text());
        if (settings.ofOrganisation(Setting.PASSWORD_CHECK) == PasswordCheckRule.EVERYWHERE) {
            String storedName =
                    organisations.current().user(username).map(User::name).orElse("");
            // A fault in the name is reported where the user is saved.
            String newName = new FieldErrors().orElse(change.name(), "");
            PasswordStrength.require(
                    "password", password, username, change.name().isGiven() ? newName : storedName);
        }
        return password;
    }

    private void setMustChange(User actor, User user, boolean mustChange) {
        StoredPassword stored = entities.find(StoredPassword.class, user.username());
        if (stored != null && !stored.hash.isEmpty() && stored.mustChange != mustChange) {
            Differences differences = new Differences().add(MUST_CHANGE, stored.mustChange, mustChange);
            log.change().log(actor.username(), Action.PASSWORD_DEMAND_CHANGED, user.logTarget(), differences);
            stored.mustChange = mustChange;
        }
    }

    private void storePassword(String actor, Action action, User user, String password, boolean mustChange) {
        Differences differences = new Differences().set(MUST_CHANGE, mustChange);
        long sessionVersion = log.change().log(actor, action, user.logTarget(), differences);
        entities.merge(new StoredPassword(user.username(), Passwords.hash(password), mustChange, sessionVersion));
    }
}
