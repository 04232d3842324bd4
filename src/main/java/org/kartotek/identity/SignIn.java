package org.kartotek.identity;

import java.io.Serializable;
import org.kartotek.common.Caller;

/**
 * Proof of who a user is. It lapses when their password changes or their sign-ins are ended, and is void while they are
 * deactivated.
 *
 * @param external whether it came from single sign-on, and so from no password
 */
public record SignIn(String username, long sessionVersion, boolean mustChangePassword, boolean external)
        implements Serializable {
    public Caller caller() {
        return new Caller(username, new Caller.Proof(sessionVersion, external, null));
    }
}
