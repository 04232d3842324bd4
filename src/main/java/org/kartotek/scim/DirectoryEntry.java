package org.kartotek.scim;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.kartotek.access.Party;
import org.kartotek.audit.Differences;
import org.kartotek.organisation.User;

/** The SCIM attributes of a user or group that the organisation has no place for. One that the directory has not sent is empty. */
@Entity
@Table(name = "directory_entry")
public class DirectoryEntry {
    @Id
    String party;

    @Column(name = "external_id")
    String externalId = "";

    @Column(name = "user_name")
    String userName = "";

    @Column(name = "given_name")
    String givenName = "";

    @Column(name = "family_name")
    String familyName = "";

    String department = "";

    /** Whether the directory has deleted it. The user or group stays in the organisation, hidden from the directory. */
    boolean removed;

    protected DirectoryEntry() {}

    DirectoryEntry(Party party) {
        this.party = party.toString();
    }

    String userNameOf(User user) {
        return userName.isEmpty() ? user.username() : userName;
    }

    Differences differencesFrom(DirectoryEntry before) {
        return new Differences()
                .add("userName", before.userName, userName)
                .add("externalId", before.externalId, externalId)
                .add("givenName", before.givenName, givenName)
                .add("familyName", before.familyName, familyName)
                .add("department", before.department, department);
    }
}
