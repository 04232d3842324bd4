package org.kartotek.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** A password that waits for a second person is kept as its hash alone. */
@ApplicationScoped
public class HeldPasswords {

    @PersistenceContext
    private EntityManager entities;

    public static String hash(String password) {
        return Passwords.hash(password);
    }

    /** Takes the place of the password that this write has just set. */
    public void replace(String username, String hash) {
        entities.find(StoredPassword.class, username).hash = hash;
    }
}
