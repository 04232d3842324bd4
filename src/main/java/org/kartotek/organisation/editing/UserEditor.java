package org.kartotek.organisation.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.StoredAccount;
import org.kartotek.organisation.User;

/** Creates and changes users. It checks everything before it writes, so an import can go on after a refusal. */
@ApplicationScoped
public class UserEditor {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private MembershipWriter memberships;

    @Inject
    private SetEditor sets;

    @Inject
    private RecordTransfers recordTransfers;

    /** Fields that the change leaves out stay as they are. */
    public SaveResult<User> save(User actor, String username, UserChange change, RecordTransfers.Transfer transfer) {
        return save(actor, username, change, transfer, new FieldErrors());
    }

    /** The errors are those that the caller has found in its own fields. They are refused together with those of the change. */
    public SaveResult<User> save(
            User actor,
            String username,
            UserChange change,
            RecordTransfers.@Nullable Transfer transfer,
            FieldErrors errors) {
        Organisation organisation = organisations.draft();
        User before = organisation.user(username).orElse(null);
        User user = errors.value(() -> UserFields.apply(organisation, actor, username, change), actor);
        errors.finish();
        if (before == null) {
            store(actor.username(), null, user);
            return new SaveResult<>(user, SaveResult.Outcome.CREATED);
        }
        if (user.equals(before)) {
            return new SaveResult<>(user, SaveResult.Outcome.UNCHANGED);
        }

        checkAnAdministratorRemains(organisation, before, user);
        List<String> leftUnitsWithRecords = before.units().stream()
                .filter(unit -> !user.units().contains(unit) && recordTransfers.holdsRecords(username, unit))
                .toList();
        String destination = user.primaryUnit();
        if (!leftUnitsWithRecords.isEmpty() && transfer == null) {
            throw Refusal.conflict(
                            "records_need_decision",
                            user.name(),
                            organisation.name(Party.unit(leftUnitsWithRecords.getFirst())))
                    .atField("records");
        }
        if (!leftUnitsWithRecords.isEmpty() && transfer == RecordTransfers.Transfer.FOLLOW && destination == null) {
            throw Refusal.invalid("records", "required.destination");
        }
        store(actor.username(), before, user);
        if (destination == null) {
            sets.removeFromAll(actor.username(), username);
        } else if (transfer == RecordTransfers.Transfer.FOLLOW) {
            leftUnitsWithRecords.forEach(unit -> recordTransfers.move(actor.username(), username, unit, destination));
        }
        return new SaveResult<>(user, SaveResult.Outcome.UPDATED);
    }

    /** Deactivates the account and removes its roles. The caller must make sure that an administrator remains. */
    public void deactivateWithoutRoles(String actor, User user) {
        if (user.active() || !user.roles().isEmpty()) {
            store(
                    actor,
                    user,
                    new User(
                            user.username(),
                            user.name(),
                            user.email(),
                            user.units(),
                            Set.of(),
                            false,
                            user.limited(),
                            user.authority()));
        }
    }

    /** Creates the account with which an empty installation starts. */
    public User createFirstAdministrator(String installer) {
        User admin = new User(
                "admin",
                Messages.text("start.adminName"),
                null,
                List.of(),
                EnumSet.of(Role.ADMINISTRATOR, Role.AUDITOR),
                true,
                false,
                null);
        store(installer, null, admin);
        return admin;
    }

    /** Only an administrator with no unit reaches every authority, so the last of those must stay. */
    private static void checkAnAdministratorRemains(Organisation organisation, User before, User after) {
        if (administersAll(before)
                && !administersAll(after)
                && organisation.users().filter(UserEditor::administersAll).count() == 1) {
            throw Refusal.conflict("last_administrator", before.name());
        }
    }

    private static boolean administersAll(User user) {
        return user.active() && user.has(Role.ADMINISTRATOR) && user.authority() == null;
    }

    private void store(String actor, @Nullable User before, User user) {
        String authority = user.authority() == null && before != null ? before.authority() : user.authority();
        long sequence = log.change()
                .log(actor, Action.USER_SAVED, LogTarget.party(authority, user.party()), differences(before, user));
        if (before == null) {
            entities.persist(new StoredAccount(user, sequence));
            entities.flush();
        } else {
            entities.find(StoredAccount.class, user.username())
                    .update(user, sequence)
                    .ifPresent(entities::persist);
        }
        List<String> oldUnits = before == null ? List.of() : before.units();
        oldUnits.stream()
                .filter(unit -> !user.units().contains(unit))
                .forEach(unit -> memberships.end(user.username(), Party.unit(unit), sequence));
        user.units().stream()
                .filter(unit -> !oldUnits.contains(unit))
                .forEach(unit -> memberships.begin(actor, user.username(), Party.unit(unit), sequence));
        log.change().flush();
        organisations.draft().put(user);
    }

    private static Differences differences(@Nullable User before, User after) {
        Optional<User> old = Optional.ofNullable(before);
        return new Differences()
                .add("name", old.map(User::name).orElse(null), after.name())
                .add("email", old.map(User::email).orElse(null), after.email())
                .add("units", old.map(User::units).orElse(null), after.units())
                .add("roles", old.map(User::sortedRoles).orElse(null), after.sortedRoles())
                .add("active", old.map(User::active).orElse(null), after.active())
                .add("limited", old.map(User::limited).orElse(null), after.limited());
    }
}
