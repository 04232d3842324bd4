package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ReadLog;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** Checks and changes passwords. It opens no transaction, since hashing is slow on purpose. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignInService {
    /** The time between tries for a username that has failed too often. */
    public static final Duration WAIT = Duration.ofMinutes(1);

    @Inject
    private CredentialService credentials;

    @Inject
    private SignInThrottle throttle;

    @Inject
    private ReadLog reads;

    @Inject
    private TokenService tokens;

    /** An unknown user, a deactivated user and a wrong password are refused alike. */
    public SignIn signIn(String username, String password) {
        String name = username.strip().toLowerCase(Locale.ROOT);
        Optional<SignIn> signIn = verify(name, password);
        reads.logSignIn(name, signIn.isPresent());
        return signIn.orElseThrow(
                () -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "wrong_credentials").atField("password"));
    }

    /** The token's fields are checked first, so that a refused request does not change the password. */
    public TokenService.Issued issueToken(SignInRequest request) {
        request.refuseUnknownFields();
        TokenService.Terms token = request.as(NewToken.class).check(Instant.now());
        String username = request.username().required();
        String password = request.password().text();
        if (password == null) {
            throw Input.missing("password");
        }
        SignIn signIn = signIn(username, password);
        if (request.newPassword().hasValue()) {
            signIn = changePassword(
                    signIn.caller(), password, request.newPassword().text());
        }
        return tokens.issue(signIn, token);
    }

    /** Ends the user's sessions and tokens, and returns the sign-in that takes their place. */
    public SignIn changePassword(Caller caller, String current, @Nullable String replacement) {
        SignIn signIn = verify(caller.username(), current)
                .orElseThrow(() -> Refusal.invalid("currentPassword", "wrong_password"));
        String password = Passwords.requireValid("newPassword", replacement);
        if (password.equals(current)) {
            throw Refusal.invalid("newPassword", "invalid_value.samePassword");
        }
        return credentials.replacePassword(signIn, Passwords.hash(password));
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
