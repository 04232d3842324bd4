package org.kartotek.identity;

import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Optional;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** Signs in through the identity provider. It opens no transaction, since it waits for the network. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SingleSignOnService {
    @Inject
    private OpenIdProvider provider;

    @Inject
    private IdentityService identities;

    @Inject
    private ReadLog reads;

    public URI authorizationAddress(OpenIdAttempt attempt) {
        return provider.authorizationAddress(attempt);
    }

    public SignIn finish(OpenIdAttempt attempt, String code) {
        OpenIdSettings settings = OpenIdSettings.required();
        IDTokenClaimsSet claims;
        String subject;
        try {
            claims = provider.exchangeCode(attempt, code);
            subject = Input.required("identity", claims.getStringClaim(settings.subjectClaim()), Limits.NAME);
        } catch (Refusal refusal) {
            reads.logSignIn("", false);
            throw refusal;
        }
        // Many providers let users type an address that they do not own.
        Optional<String> claimed = Optional.ofNullable(settings.linkClaim())
                .filter(claim ->
                        !claim.equals("email") || Boolean.TRUE.equals(claims.getBooleanClaim("email_verified")))
                .map(claims::getStringClaim);
        Optional<String> username = identities
                .findLinkedUser(subject)
                .or(() -> claimed.flatMap(name -> identities.linkAtFirstSignIn(name, subject)));
        Optional<SignIn> signIn = username.flatMap(name -> identities.signIn(name, subject));
        reads.logSignIn(username.orElse(""), signIn.isPresent());
        return signIn.orElseThrow(() -> username.isPresent()
                ? Refusal.forbidden("single_sign_on.deactivated")
                : Refusal.forbidden("single_sign_on.unknown", subject));
    }
}
