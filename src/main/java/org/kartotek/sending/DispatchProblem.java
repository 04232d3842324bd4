package org.kartotek.sending;

import org.kartotek.access.Keyed;

/** Why the last try did not send a mail. The name is stored, so a constant is never renamed. */
public enum DispatchProblem implements Keyed {
    UNREACHABLE,
    SIGN_IN,
    DEFERRED,
    REFUSED,
    NO_ANSWER
}
