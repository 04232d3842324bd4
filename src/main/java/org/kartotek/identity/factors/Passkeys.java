package org.kartotek.identity.factors;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.authenticator.AuthenticatorData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.server.ServerProperty;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.kartotek.common.Sha256;

/** Speaks WebAuthn: the options that a browser needs, and the check of its answers. Any make of passkey is accepted. */
public final class Passkeys {
    /** A new passkey's id and public key, and its signature counter. */
    public record Registered(String secret, long counter) {}

    private static final ObjectConverter JSON = new ObjectConverter();
    private static final WebAuthnManager WEB_AUTHN = WebAuthnManager.createNonStrictWebAuthnManager(JSON);
    private static final AttestedCredentialDataConverter KEYS = new AttestedCredentialDataConverter(JSON);
    private static final List<COSEAlgorithmIdentifier> ALGORITHMS =
            List.of(COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.RS256);
    private static final int LONGEST_ANSWER = 32_000;
    private static final int LONGEST_SECRET = 8_000;
    private static final int WAIT_MILLIS = 120_000;

    private Passkeys() {}

    /** The JSON for {@code navigator.credentials.create}. */
    public static String creationOptions(
            PasskeyChallenge challenge, String username, String name, List<Factor> existing) {
        Map<String, String> user = new TreeMap<>(Map.of(
                "id", encode(HexFormat.of().parseHex(Sha256.of(username))), "name", username, "displayName", name));
        return json(Map.of(
                "challenge",
                challenge.value(),
                "rp",
                new TreeMap<>(Map.of("id", challenge.site().host(), "name", "Kartotek")),
                "user",
                user,
                "pubKeyCredParams",
                ALGORITHMS.stream()
                        .map(algorithm -> new TreeMap<>(Map.of("type", "public-key", "alg", algorithm.getValue())))
                        .toList(),
                "excludeCredentials",
                descriptors(challenge.site(), existing),
                "authenticatorSelection",
                Map.of("userVerification", "discouraged"),
                "attestation",
                "none",
                "timeout",
                WAIT_MILLIS));
    }

    /** The JSON for {@code navigator.credentials.get}. */
    static String requestOptions(PasskeyChallenge challenge, List<Factor> factors) {
        return json(Map.of(
                "challenge",
                challenge.value(),
                "rpId",
                challenge.site().host(),
                "allowCredentials",
                descriptors(challenge.site(), factors),
                "userVerification",
                "discouraged",
                "timeout",
                WAIT_MILLIS));
    }

    /** Is empty unless the answer holds a new passkey that was made for this challenge and site. */
    public static Optional<Registered> register(PasskeyChallenge challenge, String answer) {
        List<PublicKeyCredentialParameters> allowed = ALGORITHMS.stream()
                .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
                .toList();
        return ifAccepted(answer, () -> {
                    RegistrationParameters expected =
                            new RegistrationParameters(server(challenge), allowed, false, true);
                    AuthenticatorData<?> made = Objects.requireNonNull(WEB_AUTHN
                                    .verifyRegistrationResponseJSON(answer, expected)
                                    .getAttestationObject())
                            .getAuthenticatorData();
                    return new Registered(
                            encode(KEYS.convert(Objects.requireNonNull(made.getAttestedCredentialData()))),
                            made.getSignCount());
                })
                .filter(passkey -> passkey.secret().length() <= LONGEST_SECRET);
    }

    /** Returns the new signature counter, if this passkey has signed the challenge. */
    static Optional<Long> verify(Factor passkey, FactorProof.Passkey proof) {
        AttestedCredentialData key = key(passkey);
        return ifAccepted(proof.answer(), () -> {
            CredentialRecordImpl stored =
                    new CredentialRecordImpl(null, null, null, null, passkey.counter(), key, null, null, null, null);
            AuthenticationParameters expected = new AuthenticationParameters(
                    server(proof.challenge()), stored, List.of(key.getCredentialId()), false, true);
            AuthenticationData signed = WEB_AUTHN.verifyAuthenticationResponseJSON(proof.answer(), expected);
            return Objects.requireNonNull(signed.getAuthenticatorData()).getSignCount();
        });
    }

    /** The library's parsers throw many kinds of exception for an answer that is malformed. */
    private static <T> Optional<T> ifAccepted(String answer, Supplier<T> check) {
        try {
            return answer.length() > LONGEST_ANSWER ? Optional.empty() : Optional.of(check.get());
        } catch (RuntimeException refused) {
            return Optional.empty();
        }
    }

    private static ServerProperty server(PasskeyChallenge challenge) {
        return ServerProperty.builder()
                .origin(new Origin(challenge.site().origin()))
                .rpId(challenge.site().host())
                .challenge(new DefaultChallenge(Base64.getUrlDecoder().decode(challenge.value())))
                .build();
    }

    private static List<Map<String, String>> descriptors(PasskeySite site, List<Factor> factors) {
        return factors.stream()
                .filter(factor -> factor.isPasskeyFor(site))
                .<Map<String, String>>map(passkey -> new TreeMap<>(
                        Map.of("type", "public-key", "id", encode(key(passkey).getCredentialId()))))
                .toList();
    }

    private static AttestedCredentialData key(Factor passkey) {
        return KEYS.convert(Base64.getUrlDecoder().decode(passkey.secret()));
    }

    private static String json(Map<String, Object> fields) {
        return JSON.getJsonMapper().writeValueAsString(new TreeMap<>(fields));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
