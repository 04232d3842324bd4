package org.kartotek.organisation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.kartotek.access.Party;

/** Marks a unit, team or group as retired. */
@Entity
@Table(name = "retired_party")
public class StoredRetirement {
    @Id
    private String party;

    protected StoredRetirement() {}

    public StoredRetirement(Party party) {
        this.party = party.toString();
    }

    Party party() {
        return Party.of(party);
    }
}
