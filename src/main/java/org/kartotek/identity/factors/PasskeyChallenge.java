package org.kartotek.identity.factors;

import java.io.Serializable;
import java.security.SecureRandom;
import java.util.Base64;

/** A random value that a passkey must sign for this site. Whoever holds it must accept only one answer to it. */
public record PasskeyChallenge(PasskeySite site, String value) implements Serializable {
    private static final SecureRandom RANDOM = new SecureRandom();

    public static PasskeyChallenge random(PasskeySite site) {
        byte[] value = new byte[32];
        RANDOM.nextBytes(value);
        return new PasskeyChallenge(
                site, Base64.getUrlEncoder().withoutPadding().encodeToString(value));
    }
}
