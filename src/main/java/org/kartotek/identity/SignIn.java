package org.kartotek.identity;

import java.io.Serializable;
import org.kartotek.common.Caller;

/** Proof that a user gave their password. It lapses when the password changes, and is void while they are deactivated. */
public record SignIn(String username, long stamp, boolean mustChangePassword) implements Serializable {
    public Caller caller() {
        return new Caller(username);
    }
}
