package org.kartotek.records;

import org.kartotek.access.Person;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;

/** The caller, with their units, teams and groups as they are in this transaction. */
public record Viewer(User user, Person person, Organisation organisation) {
    public String username() {
        return user.username();
    }
}
