package org.kartotek.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.kartotek.access.Party;

@Entity
@Table(name = "user_set")
public class StoredSet {
    @Id
    private String party;

    private String name;
    private String authority;

    protected StoredSet() {}

    public StoredSet(UserSet set) {
        party = set.party().toString();
        name = set.name();
        authority = set.authority();
    }

    Party party() {
        return Party.of(party);
    }

    UserSet toSet(List<String> members) {
        return new UserSet(party(), name, authority, members);
    }
}
