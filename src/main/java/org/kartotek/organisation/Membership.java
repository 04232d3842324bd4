package org.kartotek.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;

/** A user's membership of a unit, team or group, with the positions in the change log at which it began and ended. */
@Entity
@Table(name = "membership")
public class Membership {
    @Id
    long id;

    String username;
    String party;
    long began;

    @Nullable
    Long ended;

    protected Membership() {}

    public Membership(long id, String username, Party party, long began) {
        this.id = id;
        this.username = username;
        this.party = party.toString();
        this.began = began;
    }
}
