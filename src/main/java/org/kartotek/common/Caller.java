package org.kartotek.common;

import org.jspecify.annotations.Nullable;

/**
 * The signed-in user on whose behalf a service works. Services look up the account afresh on each call.
 *
 * @param proof the session or token of the request, which each write checks again once it has the lock
 */
public record Caller(String username, @Nullable Proof proof) {
    /**
     * The session or token with which a request was authenticated.
     *
     * @param sessionVersion the account's session version, which rises with a new password and when its sign-ins are ended
     * @param external whether the user signed in by single sign-on, and so without a password
     * @param tokenHash null for a session
     * @param browserId null for a token
     * @param enrolmentOnly whether the request was let in only to add a second factor
     */
    public record Proof(
            long sessionVersion,
            boolean external,
            @Nullable String tokenHash,
            @Nullable String browserId,
            boolean enrolmentOnly) {}

    /** Makes a caller for work that the installation does in a user's name, outside any request. */
    public Caller(String username) {
        this(username, null);
    }
}
