package org.kartotek.scim;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Command;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UnitEditor;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.organisation.editing.UserEditor;

/** The directory sets a user's name, e-mail address, primary unit and whether they are active. It never sets roles or passwords. */
final class ScimUsers extends ScimResources {
    private final UserEditor users;
    private final UnitEditor units;
    private final Leavers leavers;

    ScimUsers(ScimResources.Scope scope, UserEditor users, UnitEditor units, Leavers leavers) {
        super(scope, Party.Kind.USER);
        this.users = users;
        this.units = units;
        this.leavers = leavers;
    }

    static ObjectNode email(String address) {
        return ScimSyntax.object().put("value", address).put("type", "work").put("primary", true);
    }

    @Override
    String uniqueAttribute() {
        return "userName";
    }

    @Override
    ObjectNode render(Party party, DirectoryEntry entry) {
        User user = organisation().user(party.key()).orElseThrow();
        ObjectNode resource = ScimSyntax.resource("User", user.username(), entry)
                .put("userName", entry.userNameOf(user))
                .put("displayName", user.name())
                .put("active", user.active());
        ObjectNode name = resource.putObject("name");
        ScimSyntax.putIfGiven(name, "givenName", entry.givenName);
        ScimSyntax.putIfGiven(name, "familyName", entry.familyName);
        Optional.ofNullable(user.email())
                .ifPresent(address -> resource.putArray("emails").add(email(address)));
        if (!entry.department.isEmpty()) {
            resource.withArrayProperty("schemas").add(RequestedResource.ENTERPRISE);
            resource.putObject(RequestedResource.ENTERPRISE).put("department", entry.department);
        }
        return resource;
    }

    /** The primary unit changes only when the department does, so a unit that an administrator has chosen stays. */
    @Override
    DirectoryEntry store(Party party, DirectoryEntry known, RequestedResource requested) {
        Optional<User> before = organisation().user(party.key());
        UserChange change = Command.empty(UserChange.class)
                .with(UserChange::name, requested.name())
                .with(UserChange::email, requested.text("email"));
        if (requested.active != null) {
            change = change.with(UserChange::active, requested.active);
        }
        if (before.isEmpty() || !requested.text("department").equals(known.department)) {
            List<String> unitKeys = new ArrayList<>(List.of(unitForDepartment(requested.text("department"))));
            before.ifPresent(user -> user.units().stream().skip(1).forEach(unitKeys::add));
            change = change.with(UserChange::units, unitKeys);
        }
        if (Boolean.FALSE.equals(requested.active)) {
            checkIsNotSyncAccount(party);
        }
        User user = users.save(scope.actor(), party.key(), change, RecordTransfers.Transfer.STAY)
                .value();
        if (Boolean.FALSE.equals(requested.active)) {
            before.ifPresent(was -> leavers.endSignIns(scope.actor().username(), user, was.active()));
        }
        DirectoryEntry entry = new DirectoryEntry(party);
        entry.userName = requested.text("username");
        entry.givenName = requested.text("name.givenname");
        entry.familyName = requested.text("name.familyname");
        entry.department = requested.text("department");
        return entry;
    }

    @Override
    void clear(Party party) {
        checkIsNotSyncAccount(party);
        leavers.clear(scope.actor().username(), organisation().user(party.key()).orElseThrow());
    }

    /** The syncing account is an active administrator. As long as it cannot remove itself, an administrator remains. */
    private void checkIsNotSyncAccount(Party party) {
        if (party.equals(scope.actor().party())) {
            throw Refusal.conflict("last_administrator.sync");
        }
    }

    /** A department that matches no unit, or several, leads to a holding unit with no records. A guess could give access, and a refusal would hold up the deactivation of someone who has left. */
    private String unitForDepartment(String department) {
        List<Unit> found = organisation()
                .units()
                .filter(unit -> unit.authority().equals(scope.authority())
                        && (unit.key().equals(department)
                                || TextFolding.comparableName(unit.name())
                                        .equals(TextFolding.comparableName(department))))
                .toList();
        if (found.size() == 1) {
            return found.getFirst().key();
        }
        String stem = "unplaced-" + Sha256.of(scope.authority()).substring(0, 8);
        String key = stem;
        for (int suffix = 2; organisation().isRetired(Party.unit(key)); suffix++) {
            key = stem + "-" + suffix;
        }
        if (organisation()
                .unit(key)
                .filter(unit -> unit.authority().equals(scope.authority()))
                .isEmpty()) {
            units.save(scope.actor(), key, UnitChange.of(Messages.text("scim.unplacedUnit"), scope.authority()));
        }
        return key;
    }
}
