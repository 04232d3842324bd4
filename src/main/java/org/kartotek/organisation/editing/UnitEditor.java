package org.kartotek.organisation.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.StoredUnit;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;

/** Creates and changes units. It checks everything before it writes, so an import can go on after a refusal. */
@ApplicationScoped
public class UnitEditor {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    /** Returns the unit as it would be saved, or refuses. */
    public static Unit check(Organisation organisation, User actor, String key, UnitChange change) {
        actor.require(Role.ADMINISTRATOR);
        Unit before = organisation.unit(key).orElse(null);
        organisation.checkKeyIsUsable(actor, Party.unit(key));
        change.refuseUnknownFields();
        String parent = change.parent().text();
        if (before == null && parent == null && actor.authority() != null) {
            throw Refusal.forbidden("role_required.installation");
        }
        FieldErrors errors = new FieldErrors();
        errors.run(() -> Input.key("key", key));
        String name = errors.value(change.name()::required, "");
        String authority = parent == null ? key : errors.value(() -> authorityOf(organisation, actor, parent), "");
        if (before != null && !authority.isEmpty()) {
            errors.run(() -> checkMove(organisation, before, parent, authority));
        }
        List<String> heads = before == null ? List.of() : before.heads();
        if (change.heads().isGiven() && !authority.isEmpty()) {
            heads = errors.value(() -> readHeads(organisation, change, authority), heads);
        }
        errors.finish();
        return new Unit(key, name, parent, authority, heads);
    }

    public SaveResult<Unit> save(User actor, String key, UnitChange change) {
        Organisation organisation = organisations.draft();
        Unit before = organisation.unit(key).orElse(null);
        Unit unit = check(organisation, actor, key, change);
        if (unit.equals(before)) {
            return new SaveResult<>(unit, SaveResult.Outcome.UNCHANGED);
        }
        log.change()
                .log(
                        actor.username(),
                        Action.UNIT_SAVED,
                        LogTarget.party(unit.authority(), unit.party()),
                        new Differences()
                                .add("name", before == null ? null : before.name(), unit.name())
                                .add("parent", before == null ? null : before.parent(), unit.parent())
                                .add("heads", before == null ? null : before.heads(), unit.heads()));
        entities.merge(new StoredUnit(unit));
        log.change().flush();
        organisation.put(unit);
        return new SaveResult<>(unit, before == null ? SaveResult.Outcome.CREATED : SaveResult.Outcome.UPDATED);
    }

    private static String authorityOf(Organisation organisation, User actor, String parent) {
        return organisation
                .unit(parent)
                .map(Unit::authority)
                .filter(actor::reaches)
                .orElseThrow(
                        () -> Refusal.invalid("parent", "unknown_party", Input.label("parent"), Input.quoted(parent)));
    }

    private static void checkMove(Organisation organisation, Unit unit, @Nullable String parent, String authority) {
        for (String above = parent;
                above != null;
                above = organisation.unit(above).orElseThrow().parent()) {
            if (above.equals(unit.key())) {
                throw Refusal.invalid("parent", "unit_cycle", unit.name());
            }
        }
        if (!authority.equals(unit.authority())) {
            throw Refusal.invalid("parent", "other_authority", unit.name());
        }
    }

    private static List<String> readHeads(Organisation organisation, UnitChange change, String authority) {
        List<String> users = change.heads().texts().stream()
                .map(username -> "user:" + username)
                .toList();
        return organisation.parties(change.heads().name(), users, authority).stream()
                .map(Party::key)
                .toList();
    }
}
