package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.identity.factors.FactorCheck;
import org.kartotek.identity.factors.FactorProof;
import org.kartotek.identity.factors.PasskeyChallenge;

/** Checks passwords and second factors, and changes passwords. It opens no transaction, since hashing is slow on purpose. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignInService {
    /** A right password. If a second factor is due, the sign-in is void until {@link #finish} has accepted one. */
    public record Begun(SignIn signIn, boolean needsSecondFactor) implements Serializable {}

    /** The time between tries for a username that has failed too often. */
    public static final Duration WAIT = Duration.ofMinutes(1);

    @Inject
    private CredentialService credentials;

    @Inject
    private SignInThrottle throttle;

    @Inject
    private FactorCheck factors;

    @Inject
    private ReadLog reads;

    @Inject
    private TokenService tokens;

    /** An unknown user, a deactivated user and a wrong password are refused alike. */
    public Begun begin(String username, String password) {
        String name = username.strip().toLowerCase(Locale.ROOT);
        Optional<SignIn> signIn = verify(name, password);
        boolean needsSecondFactor = signIn.isPresent() && factors.hasFactor(name);
        if (!needsSecondFactor) {
            reads.logSignIn(name, signIn.isPresent());
        }
        return new Begun(
                signIn.orElseThrow(
                        () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "wrong_credentials").atField("password")),
                needsSecondFactor);
    }

    /** Whether the password that began the sign-in still holds. */
    public boolean canFinish(Begun begun) {
        return credentials.confirm(begun.signIn().withSecondFactor()).isPresent();
    }

    public SignIn finish(Begun begun, FactorProof proof) {
        SignIn signIn = credentials.confirm(begun.signIn().withSecondFactor()).orElseThrow(Refusal::unauthenticated);
        Optional<String> fault = factors.findFault(signIn.username(), proof);
        reads.logSignIn(signIn.username(), fault.isEmpty());
        if (fault.isPresent()) {
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, "second_factor_required." + fault.get()).atField("code");
        }
        return signIn;
    }

    /** Is empty if the user has no passkey for the challenge's site. Only for a user who has given their password or is signed in. */
    public Optional<String> passkeyOptions(String username, PasskeyChallenge challenge) {
        return factors.passkeyOptions(username, challenge);
    }

    /** Checks a signed-in user's password again, and their second factor if they have one. */
    public SignIn proveAgain(Caller caller, String password, FactorProof proof) {
        SignIn signIn = verifyCurrent(caller.username(), password);
        if (!factors.hasFactor(caller.username())) {
            return signIn;
        }
        Optional<String> fault = factors.findFault(caller.username(), proof);
        if (fault.isPresent()) {
            reads.logSignIn(caller.username(), false);
            throw new Refusal(Refusal.Kind.INVALID, "second_factor_required." + fault.get()).atField("code");
        }
        return signIn.withSecondFactor();
    }

    /** The token's fields are checked first, so that a refused request does not change the password. */
    public TokenService.Issued issueToken(SignInRequest request) {
        request.refuseUnknownFields();
        TokenService.Terms terms = request.as(NewToken.class).check(Instant.now());
        String username = request.username().required();
        String password = request.password().text();
        if (password == null) {
            throw Input.missing("password");
        }
        FactorProof code = new FactorProof.Code(Objects.toString(request.code().text(), ""));
        boolean forEnrolment = Boolean.TRUE.equals(request.forEnrolment().orNull());
        Begun begun = begin(username, password);
        SignIn signIn = begun.needsSecondFactor() ? finish(begun, code) : begun.signIn();
        if (request.newPassword().hasValue()) {
            if (!forEnrolment
                    && credentials.confirm(signIn).filter(SignIn::mustEnrol).isPresent()) {
                throw Refusal.forbidden("enrolment_required");
            }
            signIn = replacePassword(signIn, password, request.newPassword().text(), false);
        }
        return tokens.issue(signIn, forEnrolment ? terms.onlyForEnrolment() : terms);
    }

    /** For a page. It ends the user's sessions and tokens, and returns the sign-in that takes their place. */
    public SignIn changePassword(SignIn held, String current, @Nullable String replacement) {
        verifyCurrent(held.username(), current);
        return replacePassword(held, current, replacement, true);
    }

    private SignIn replacePassword(SignIn signIn, String current, @Nullable String replacement, boolean onPage) {
        String password = Passwords.requireValid("newPassword", replacement);
        if (password.equals(current)) {
            throw Refusal.invalid("newPassword", "invalid_value.samePassword");
        }
        credentials.checkStrength(signIn.username(), password, onPage);
        return credentials.replacePassword(signIn, Passwords.hash(password));
    }

    private SignIn verifyCurrent(String username, String password) {
        return verify(username, password).orElseThrow(() -> Refusal.invalid("currentPassword", "wrong_password"));
    }

    private Optional<SignIn> verify(String username, String password) {
        if (!PasswordSignInSetting.isOn()) {
            throw Refusal.forbidden("local_sign_in_off");
        }
        throttle.begin(username);
        Optional<CredentialService.PasswordCheck> passwordCheck = credentials.findPasswordCheck(username);
        if (!Passwords.matches(
                password,
                passwordCheck.map(CredentialService.PasswordCheck::hash).orElse(null))) {
            return Optional.empty();
        }
        throttle.succeeded(username);
        return passwordCheck.map(CredentialService.PasswordCheck::signIn);
    }
}
