package org.kartotek.organisation;

import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.common.input.Precondition;

/** A team or a security group. */
public record UserSet(Party party, String name, String authority, List<String> members) {
    public UserSet {
        members = members.stream().distinct().sorted().toList();
    }

    public UserSet without(String username) {
        List<String> others =
                members.stream().filter(member -> !member.equals(username)).toList();
        return new UserSet(party, name, authority, others);
    }

    public String version() {
        return Precondition.versionOf(name, members);
    }
}
