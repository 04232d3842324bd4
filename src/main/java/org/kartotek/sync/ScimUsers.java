package org.kartotek.sync;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.common.Edit;
import org.kartotek.common.Folding;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.identity.Stamps;
import org.kartotek.organisation.Holdings;
import org.kartotek.organisation.Saved;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.UnitEditor;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserEditor;

/** The directory sets a user's name, address, primary unit and whether they are active. Never their roles or password. */
final class ScimUsers extends Resources {
    private final UserEditor users;
    private final UnitEditor units;
    private final Stamps stamps;

    ScimUsers(Resources.Scope scope, UserEditor users, UnitEditor units, Stamps stamps) {
        super(scope, Party.Kind.USER);
        this.users = users;
        this.units = units;
        this.stamps = stamps;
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
        User user = directory().user(party.key()).orElseThrow();
        ObjectNode resource = ScimSyntax.resource("User", user.username(), entry)
                .put("userName", entry.userName.isEmpty() ? user.username() : entry.userName)
                .put("displayName", user.name())
                .put("active", user.active());
        ObjectNode name = resource.putObject("name");
        ScimSyntax.putIfGiven(name, "givenName", entry.givenName);
        ScimSyntax.putIfGiven(name, "familyName", entry.familyName);
        Optional.ofNullable(user.email())
                .ifPresent(address -> resource.putArray("emails").add(email(address)));
        if (!entry.department.isEmpty()) {
            resource.withArrayProperty("schemas").add(Draft.ENTERPRISE);
            resource.putObject(Draft.ENTERPRISE).put("department", entry.department);
        }
        return resource;
    }

    /** The unit follows only a department that has changed, so an administrator's own placing lasts. */
    @Override
    void store(Party party, DirectoryEntry entry, Draft draft) {
        Optional<User> before = directory().user(party.key());
        Edit edit = new Edit().set("name", draft.name()).set("email", draft.text("email"));
        Optional.ofNullable(draft.active).ifPresent(active -> edit.set("active", active));
        if (before.isEmpty() || !draft.text("department").equals(entry.department)) {
            edit.set(
                    "units",
                    Stream.concat(
                                    Stream.of(unit(draft.text("department"))),
                                    before.stream()
                                            .flatMap(user ->
                                                    user.units().stream().skip(1)))
                            .toList());
        }
        save(party.key(), edit);
        entry.userName = draft.text("username");
        entry.givenName = draft.text("name.givenname");
        entry.familyName = draft.text("name.familyname");
        entry.department = draft.text("department");
    }

    @Override
    void retire(Party party) {
        save(party.key(), new Edit().set("active", false));
    }

    /** The syncing account is an active administrator, so as long as it stays there is one. */
    private void save(String username, Edit edit) {
        if (!edit.flag("active", true) && username.equals(scope.actor().username())) {
            throw Refusal.conflict("last_administrator.sync");
        }
        Saved<User> saved = users.save(scope.actor(), username, edit, Holdings.Transfer.STAY);
        if (!saved.value().active() && saved.outcome() == Saved.Outcome.UPDATED) {
            stamps.end(scope.actor().username(), saved.value());
        }
    }

    /** A department that is no one unit leads to a unit with no records, not to a guess, and not to a refusal that would hold up a leaver's deactivation. */
    private String unit(String department) {
        List<Unit> found = directory()
                .units()
                .filter(unit -> unit.authority().equals(scope.authority())
                        && (unit.key().equals(department)
                                || Folding.name(unit.name()).equals(Folding.name(department))))
                .toList();
        if (found.size() == 1) {
            return found.getFirst().key();
        }
        String key = "unplaced-" + Sha256.of(scope.authority()).substring(0, 8);
        if (directory()
                .unit(key)
                .filter(unit -> unit.authority().equals(scope.authority()))
                .isEmpty()) {
            units.save(
                    scope.actor(),
                    key,
                    new Edit().set("name", Messages.text("sync.unplaced")).set("parent", scope.authority()));
        }
        return key;
    }
}
