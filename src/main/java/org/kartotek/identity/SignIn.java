package org.kartotek.identity;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;

/**
 * Proof of who a user is. It lapses when their password changes or their sign-ins are ended, and is void while they are
 * deactivated. It is also void if it rests on the password alone, and the account has a second factor.
 *
 * @param external whether it came from single sign-on, and so from no password
 * @param browserId the signed-in browser that holds it, if any
 */
public record SignIn(
        String username,
        long sessionVersion,
        boolean mustChangePassword,
        boolean external,
        SecondFactor secondFactor,
        @Nullable String browserId)
        implements Serializable {
    public enum SecondFactor {
        NOT_SHOWN,
        SHOWN,
        /** One is required of the account, which has none yet. */
        MUST_ENROL
    }

    SignIn(String username, long sessionVersion, boolean mustChangePassword, boolean external) {
        this(username, sessionVersion, mustChangePassword, external, SecondFactor.NOT_SHOWN, null);
    }

    public Caller caller() {
        return new Caller(username, new Caller.Proof(sessionVersion, external, null, browserId, mustEnrol()));
    }

    public boolean mustEnrol() {
        return secondFactor == SecondFactor.MUST_ENROL;
    }

    public boolean hasShownSecondFactor() {
        return secondFactor == SecondFactor.SHOWN;
    }

    public SignIn inBrowser(String id) {
        return new SignIn(username, sessionVersion, mustChangePassword, external, secondFactor, id);
    }

    SignIn withSecondFactor() {
        return new SignIn(username, sessionVersion, mustChangePassword, external, SecondFactor.SHOWN, browserId);
    }
}
