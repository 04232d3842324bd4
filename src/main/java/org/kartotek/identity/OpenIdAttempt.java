package org.kartotek.identity;

import java.io.Serializable;

/** The secrets of one sign-in at the identity provider, and the page to go to afterwards. The browser's session holds them meanwhile. */
public record OpenIdAttempt(String state, String nonce, String verifier, String next) implements Serializable {
    public static OpenIdAttempt create(String next) {
        return new OpenIdAttempt(Passwords.random(24), Passwords.random(24), Passwords.random(48), next);
    }
}
