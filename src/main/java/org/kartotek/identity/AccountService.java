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
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.organisation.editing.UserEditor;
import org.kartotek.organisation.notices.NoticeWriter;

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

    /** Creates the user or replaces every field. A password stays unless one is given. */
    @Writes
    public SaveResult<User> put(
            Caller caller, String username, UserChange change, @Nullable String transfer, Precondition precondition) {
        User actor = organisations.current().actor(caller);
        return save(actor, username, change.withDefaults(), transfer, precondition);
    }

    @Writes
    public User patch(Caller caller, String username, UserChange change, @Nullable String transfer, Precondition precondition) {
        User actor = organisations.current().actor(caller);
        organisations.current().visibleUser(actor, username);
        return save(actor, username, change, transfer, precondition).value();
    }

    /** Creates {@code admin}, and returns whether it did. Another node may have come first. */
    @Writes
    public boolean createFirstAdministrator(String password, boolean mustChange) {
        if (organisations.current().users().findAny().isPresent()) {
            return false;
        }
        String hash = Passwords.hash(Passwords.acceptable("adminPassword", password));
        User admin = users.createFirstAdministrator(Change.INSTALLATION);
        long stamp = log.change()
                .log(
                        Change.INSTALLATION,
                        Action.PASSWORD_CHANGED,
                        LogTarget.party(null, admin.party()),
                        new Differences().set(MUST_CHANGE, mustChange));
        entities.persist(new StoredPassword(admin.username(), hash, mustChange, stamp));
        return true;
    }

    /** For whoever can run commands on the server. Returns the new password. */
    @Writes
    public String resetFromConsole(String username) {
        User user = organisations.current().user(username).orElseThrow(() -> Refusal.notFound("user"));
        if (!user.active()) {
            throw Refusal.conflict("deactivated", username);
        }
        String password = Passwords.random(15);
        long stamp = log.change()
                .log(
                        Change.INSTALLATION,
                        Action.PASSWORD_RESET,
                        LogTarget.party(user.authority(), user.party()),
                        new Differences().set(MUST_CHANGE, true));
        entities.merge(new StoredPassword(username, Passwords.hash(password), true, stamp));
        notices.tell(username, NoticeWriter.Topic.PASSWORD_RESET, Change.INSTALLATION, username);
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
        String password = change.password().hasValue()
                ? errors.value(() -> Passwords.acceptable("password", change.password().text()), "")
                : null;
        boolean mustChange = errors.orElse(change.mustChangePassword(), false);
        RecordTransfers.Transfer choice = transfer == null
                ? null
                : errors.value(
                        () -> Input.choice("records", transfer, RecordTransfers.Transfer.class),
                        RecordTransfers.Transfer.STAY);
        UserChange withoutPassword = change.without(UserChange::password).without(UserChange::mustChangePassword);
        SaveResult<User> saved = users.save(actor, username, withoutPassword, choice, errors);

        User user = saved.value();
        LogTarget target = LogTarget.party(user.authority(), user.party());
        StoredPassword stored = entities.find(StoredPassword.class, username);
        if (password != null) {
            boolean reset = saved.outcome() != SaveResult.Outcome.CREATED;
            long stamp = log.change()
                    .log(
                            actor.username(),
                            reset ? Action.PASSWORD_RESET : Action.PASSWORD_CHANGED,
                            target,
                            new Differences().set(MUST_CHANGE, mustChange));
            entities.merge(new StoredPassword(username, Passwords.hash(password), mustChange, stamp));
            if (reset && !username.equals(actor.username())) {
                notices.tell(username, NoticeWriter.Topic.PASSWORD_RESET, actor.username(), username);
            }
        } else if (stored != null
                && !stored.hash.isEmpty()
                && change.mustChangePassword().isGiven()
                && stored.mustChange != mustChange) {
            log.change()
                    .log(
                            actor.username(),
                            Action.PASSWORD_DEMAND_CHANGED,
                            target,
                            new Differences().add(MUST_CHANGE, stored.mustChange, mustChange));
            stored.mustChange = mustChange;
        }
        return saved;
    }

    @Deprecated
    @Writes
    public SaveResult<User> put(Caller caller, String username, Edit edit, @Nullable String transfer, Precondition precondition) {
        return put(caller, username, edit.as(UserChange.class), transfer, precondition);
    }

    @Deprecated
    @Writes
    public User patch(Caller caller, String username, Edit edit, @Nullable String transfer, Precondition precondition) {
        return patch(caller, username, edit.as(UserChange.class), transfer, precondition);
    }
}
