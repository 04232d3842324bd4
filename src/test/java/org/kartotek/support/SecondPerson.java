package org.kartotek.support;

/** Turns the setting on for the shared server, and off again, which takes an auditor of this town. */
public record SecondPerson(Town town, Client confirmer) implements AutoCloseable {
    public SecondPerson {
        town.admin().patch("/settings", "{secondPerson: 'on'}").is(200);
    }

    /** Confirms the change that the answer says is waiting. */
    public Answer confirm(Answer held) {
        return confirmer.post("/pending-changes/" + held.is(202).id() + "/confirm", null);
    }

    @Override
    public void close() {
        Answer off = town.admin().patch("/settings", "{secondPerson: 'off'}");
        if (off.status() == 202) {
            confirm(off).is(200);
        }
    }
}
