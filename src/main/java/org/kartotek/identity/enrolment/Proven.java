package org.kartotek.identity.enrolment;

import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.identity.SignIn;

/** Says that a user has just proved again who they are. Only {@link ProofService} makes one. */
public final class Proven {
    private final SignIn signIn;

    Proven(SignIn signIn) {
        this.signIn = signIn;
    }

    /** A proof by the password alone does not hold if the account has got a factor since. */
    void requireFor(Caller caller, long sessionVersion, boolean hasFactor) {
        boolean holds = signIn.username().equals(caller.username())
                && signIn.sessionVersion() == sessionVersion
                && (signIn.hasShownSecondFactor() || !hasFactor);
        if (!holds) {
            throw Refusal.unauthenticated();
        }
    }
}
