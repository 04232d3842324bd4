package org.kartotek.identity;

import java.io.Serializable;

/** The secrets of one trip to the identity provider, which the browser's session holds meanwhile. */
public record OpenIdAttempt(String state, String nonce, String verifier, String next) implements Serializable {
    public static OpenIdAttempt leadingTo(String next) {
        return new OpenIdAttempt(Passwords.random(24), Passwords.random(24), Passwords.random(48), next);
    }
}
