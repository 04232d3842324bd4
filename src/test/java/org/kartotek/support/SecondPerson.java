package org.kartotek.support;

/** Turns the setting on, and off again, which takes the confirmer. */
public record SecondPerson(Client admin, Client confirmer) implements AutoCloseable {
    public SecondPerson {
        admin.patch("/settings", "{secondPerson: 'on'}").is(200);
    }

    /** Confirms the change that the answer says is waiting. */
    public Answer confirm(Answer held) {
        return confirmer.post("/pending-changes/" + held.is(202).id() + "/confirm", null);
    }

    @Override
    public void close() {
        Answer off = admin.patch("/settings", "{secondPerson: 'off'}");
        if (off.status() == 202) {
            confirm(off).is(200);
        }
    }
}
