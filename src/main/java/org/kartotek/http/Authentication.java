package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.WarmUpRequest;
import org.kartotek.identity.CredentialService;
import org.kartotek.identity.OpenIdAttempt;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.SingleSignOnService;
import org.kartotek.identity.TokenService;

/** Authenticates each request: routes by a bearer token and pages by a session, never the other way round. */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {
    /** The request attribute that holds the {@link Refusal} of a sign-in. */
    public static final String REFUSAL = "kartotek.refusal";

    private static final String SESSION_ENDED = "/signed-out?ended=true";

    /** The code with which the identity provider has sent the browser back. */
    public record OpenIdCode(OpenIdAttempt attempt, String code) implements Credential {}

    @Inject
    private SingleSignOnService singleSignOn;

    @Inject
    private TokenService tokens;

    @Inject
    private SignInService signIns;

    @Inject
    private CredentialService credentials;

    public static Optional<String> bearerToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, "Bearer ", 0, 7))
                .map(header -> header.substring(7).strip());
    }

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        try {
            if (ConcurrencyListener.isRefused(request)) {
                BusyAnswer.send(request, response);
                return AuthenticationStatus.SEND_CONTINUE;
            }
            Credential given = context.isAuthenticationRequest()
                    ? context.getAuthParameters().getCredential()
                    : null;
            if (given instanceof UsernamePasswordCredential password) {
                return signIn(
                        request, () -> signIns.signIn(password.getCaller(), password.getPasswordAsString()), context);
            }
            if (given instanceof OpenIdCode answer) {
                return signIn(request, () -> singleSignOn.finish(answer.attempt(), answer.code()), context);
            }
            if (RequestKind.isPublic(request)) {
                return context.doNothing();
            }
            return RequestKind.isApi(request)
                    ? byToken(request, response, context)
                    : bySession(request, response, context);
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
    }

    private AuthenticationStatus signIn(
            HttpServletRequest request, Supplier<SignIn> attempt, HttpMessageContext context) {
        try {
            SignIn signIn = attempt.get();
            Sessions.begin(request, signIn);
            return admit(request, signIn.caller(), context);
        } catch (Refusal refusal) {
            request.setAttribute(REFUSAL, refusal);
            return AuthenticationStatus.SEND_FAILURE;
        }
    }

    private AuthenticationStatus byToken(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) throws IOException {
        Optional<Caller> caller = bearerToken(request)
                .flatMap(tokens::authenticate)
                .or(() -> WarmUpRequest.current().flatMap(WarmUpRequest::caller));
        if (caller.isPresent()) {
            return admit(request, caller.get(), context);
        }
        Problem.of(Refusal.unauthenticated()).send(request, response);
        return AuthenticationStatus.SEND_FAILURE;
    }

    private AuthenticationStatus bySession(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        Optional<SignIn> inSession = Sessions.findSignIn(request);
        if (inSession.isEmpty()) {
            return redirect(
                    request, response, request.getMethod().equals("GET") ? signInAddress(request) : SESSION_ENDED);
        }
        Optional<SignIn> confirmed =
                Sessions.isTooOld(request) ? Optional.empty() : inSession.flatMap(credentials::confirm);
        if (confirmed.isEmpty()) {
            Sessions.end(request);
            return redirect(request, response, SESSION_ENDED);
        }
        if (confirmed.get().mustChangePassword() && !RequestKind.path(request).equals(RequestKind.CHANGE_PASSWORD)) {
            return redirect(request, response, RequestKind.CHANGE_PASSWORD);
        }
        return admit(request, confirmed.get().caller(), context);
    }

    /** Returns the address of the sign-in page, which afterwards leads on to the page that was asked for. */
    private static String signInAddress(HttpServletRequest request) {
        String query = request.getQueryString();
        String wanted = request.getRequestURI() + (query == null ? "" : "?" + query);
        if (wanted.equals("/")) {
            return RequestKind.SIGN_IN;
        }
        return RequestKind.SIGN_IN + "?next=" + URLEncoder.encode(wanted, StandardCharsets.UTF_8);
    }

    private static AuthenticationStatus admit(HttpServletRequest request, Caller caller, HttpMessageContext context) {
        request.setAttribute(CurrentCaller.ATTRIBUTE, caller);
        return context.notifyContainerAboutLogin(caller.username(), Set.of());
    }

    /** An Ajax request gets 401 instead of a redirect, so that the page stays and what was typed is not lost. */
    private static AuthenticationStatus redirect(
            HttpServletRequest request, HttpServletResponse response, String address) {
        if ("partial/ajax".equals(request.getHeader("Faces-Request"))) {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", address);
        }
        return AuthenticationStatus.SEND_CONTINUE;
    }
}
