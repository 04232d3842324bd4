package org.kartotek.identity;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Refusal;

/** Runs OpenID Connect's authorization code flow, with PKCE. The provider is first contacted at a sign-in, so it may be down when the server starts. */
@ApplicationScoped
public class OpenIdProvider {
    private record Discovered(OIDCProviderMetadata endpoints, IDTokenValidator validator) {}

    private static final Logger LOG = Logger.getLogger(OpenIdProvider.class.getName());
    private static final int TIMEOUT_MILLIS = 10_000;

    private volatile @Nullable Discovered discovered;

    URI authorizationAddress(OpenIdAttempt attempt) {
        OpenIdSettings settings = OpenIdSettings.required();
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(settings.clientId()),
                        settings.callback())
                .endpointURI(discover(settings).endpoints().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Exchanges the code for an ID token, checks the token's signature, issuer, audience, times and nonce, and returns its claims. */
    IDTokenClaimsSet exchangeCode(OpenIdAttempt attempt, String code) {
        OpenIdSettings settings = OpenIdSettings.required();
        Discovered provider = discover(settings);
        HTTPRequest request = new TokenRequest.Builder(
                        provider.endpoints().getTokenEndpointURI(),
                        new ClientSecretBasic(new ClientID(settings.clientId()), new Secret(OpenIdSettings.secret())),
                        new AuthorizationCodeGrant(
                                new AuthorizationCode(code), settings.callback(), new CodeVerifier(attempt.verifier())))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        try {
            TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
            if (!(answer instanceof OIDCTokenResponse tokens)
                    || tokens.getOIDCTokens().getIDToken() == null) {
                throw new GeneralException(
                        answer.indicatesSuccess()
                                ? "no ID token"
                                : describe(answer.toErrorResponse().getErrorObject()));
            }
            IDTokenClaimsSet claims =
                    provider.validator().validate(tokens.getOIDCTokens().getIDToken(), new Nonce(attempt.nonce()));
            if (claims.getStringClaim(settings.subjectClaim()) == null) {
                throw new GeneralException("the ID token has no claim " + settings.subjectClaim());
            }
            return claims;
        } catch (IOException | GeneralException | BadJOSEException | JOSEException e) {
            throw failed(e);
        }
    }

    private Discovered discover(OpenIdSettings settings) {
        Discovered known = discovered;
        if (known == null) {
            try {
                OIDCProviderMetadata endpoints =
                        OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
                known = new Discovered(
                        endpoints,
                        new IDTokenValidator(
                                endpoints.getIssuer(),
                                new ClientID(settings.clientId()),
                                new JWSVerificationKeySelector<>(
                                        JWSAlgorithm.Family.SIGNATURE,
                                        JWKSourceBuilder.<SecurityContext>create(
                                                        endpoints.getJWKSetURI().toURL(),
                                                        new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS))
                                                .refreshAheadCache(false)
                                                .build()),
                                null));
                discovered = known;
            } catch (IOException | GeneralException e) {
                throw failed(e);
            }
        }
        return known;
    }

    private static String describe(ErrorObject error) {
        return "the provider refused the code with status " + error.getHTTPStatusCode() + ", "
                + Objects.toString(error.getCode(), "no error code") + ", "
                + Objects.toString(error.getDescription(), "no description");
    }

    private static Refusal failed(Exception cause) {
        LOG.warning("Single sign-on failed: " + ExceptionSummary.withMessages(cause));
        return Refusal.forbidden("single_sign_on.failed");
    }
}
