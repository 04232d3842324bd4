package org.kartotek.scim;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.SetChange;
import org.kartotek.organisation.editing.SetEditor;

/** The directory's groups are security groups. */
final class ScimGroups extends ScimResources {
    private final SetEditor sets;

    ScimGroups(ScimResources.Scope scope, SetEditor sets) {
        super(scope, Party.Kind.GROUP);
        this.sets = sets;
    }

    @Override
    String uniqueAttribute() {
        return "displayName";
    }

    @Override
    ObjectNode render(Party party, DirectoryEntry entry) {
        Organisation organisation = organisation();
        UserSet group = organisation.set(party).orElseThrow();
        ObjectNode resource = ScimSyntax.resource("Group", party.key(), entry).put("displayName", group.name());
        ArrayNode members = resource.putArray("members");
        group.members()
                .forEach(member -> members.addObject()
                        .put("value", member)
                        .put("display", organisation.name(Party.user(member)))
                        .put("type", "User"));
        return resource;
    }

    @Override
    DirectoryEntry store(Party party, DirectoryEntry before, RequestedResource requested) {
        save(party, requested.text("displayname"), List.copyOf(requested.members));
        return new DirectoryEntry(party);
    }

    /** The group stays in the restrictions that name it, and admits nobody. */
    @Override
    void clear(Party party) {
        save(party, organisation().name(party), List.of());
    }

    void removeEverywhere(String username) {
        for (UserSet set : organisation().sets().toList()) {
            if (set.party().kind() == Party.Kind.GROUP && set.members().contains(username)) {
                save(set.party(), set.name(), set.without(username).members());
            }
        }
    }

    private void save(Party party, String name, List<String> members) {
        sets.save(scope.actor(), party, SetChange.of(name, scope.authority(), members));
    }
}
