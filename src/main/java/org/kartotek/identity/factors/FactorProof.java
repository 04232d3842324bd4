package org.kartotek.identity.factors;

/** What a user shows as their second factor. */
public sealed interface FactorProof {
    /** An authenticator's code or a recovery code. It is blank if none was given. */
    record Code(String text) implements FactorProof {}

    /** A browser's answer to the challenge, as JSON. */
    record Passkey(PasskeyChallenge challenge, String answer) implements FactorProof {}
}
