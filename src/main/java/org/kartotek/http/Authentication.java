package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.WarmUpRequest;
import org.kartotek.documents.links.EditLinkService;
import org.kartotek.identity.CredentialService;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.TokenService;
import org.kartotek.identity.browsers.BrowserService;

/**
 * Authenticates each request: routes by a bearer token, pages by a session and an editing link by its secret, and none by another. Jakarta
 * Security is not used, since the container has no role to check, and would take a twentieth of a request's time.
 */
@ApplicationScoped
public class Authentication {
    /** The page that changes a user's second factors. It is the only one for a user who must add one. */
    public static final String SECOND_FACTOR_PAGE = "/settings/second-factor";

    private static final Pattern ENROLMENT_ROUTES = Pattern.compile(
            "/api/v1/(tokens/current|users/[^/]+/second-factors/(authenticators|passkeys|enrolments/[^/]+))");
    private static final String SESSION_ENDED = "/signed-out?ended=true";

    @Inject
    private TokenService tokens;

    @Inject
    private CredentialService credentials;

    @Inject
    private EditLinkService editLinks;

    @Inject
    private BrowserService browsers;

    public static Optional<String> bearerToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, "Bearer ", 0, 7))
                .map(header -> header.substring(7).strip());
    }

    /** Tells whether the request may go on. If it may not, it has been answered. */
    boolean admits(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (RequestKind.isPublic(request)) {
            return true;
        }
        Optional<Caller> caller;
        if (RequestKind.isEditLink(request)) {
            caller = byEditLink(request, response);
        } else {
            caller = RequestKind.isApi(request) ? byToken(request, response) : bySession(request, response);
        }
        caller.ifPresent(known -> request.setAttribute(CurrentCaller.ATTRIBUTE, known));
        return caller.isPresent();
    }

    /** If the request has ended a session, its browser leaves the user's list. */
    void noteSignOut(HttpServletRequest request) {
        Sessions.findEndedBrowser(request).ifPresent(browsers::noteSignOut);
    }

    private Optional<Caller> byToken(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<Caller> caller = bearerToken(request)
                .flatMap(tokens::authenticate)
                .or(() -> WarmUpRequest.current().flatMap(WarmUpRequest::caller));
        if (caller.isEmpty()) {
            Problem.of(Refusal.unauthenticated()).send(request, response);
        } else if (caller.map(Caller::proof).filter(Caller.Proof::enrolmentOnly).isPresent()
                && !ENROLMENT_ROUTES.matcher(RequestKind.path(request)).matches()) {
            Problem.of(Refusal.forbidden("enrolment_required.token")).send(request, response);
            return Optional.empty();
        }
        return caller;
    }

    /** The answer is not 401, which would make an office program ask for a password. */
    private Optional<Caller> byEditLink(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String secret =
                Objects.toString(request.getPathInfo(), "/").substring(1).split("/", 2)[0];
        Optional<Caller> caller = editLinks.authenticate(secret);
        if (caller.isEmpty()) {
            Problem.of(Refusal.notFound("link")).send(request, response);
        }
        return caller;
    }

    private Optional<Caller> bySession(HttpServletRequest request, HttpServletResponse response) {
        Optional<SignIn> inSession = Sessions.findSignIn(request);
        if (inSession.isEmpty()) {
            redirect(request, response, request.getMethod().equals("GET") ? signInAddress(request) : SESSION_ENDED);
            return Optional.empty();
        }
        Optional<SignIn> confirmed =
                Sessions.isTooOld(request) ? Optional.empty() : inSession.flatMap(credentials::confirm);
        if (confirmed.isEmpty()) {
            Sessions.end(request);
            redirect(request, response, SESSION_ENDED);
            return Optional.empty();
        }
        Optional<String> onlyPage = onlyPageFor(confirmed.get());
        if (onlyPage.isPresent() && !onlyPage.get().equals(RequestKind.path(request))) {
            redirect(request, response, onlyPage.get());
            return Optional.empty();
        }
        return confirmed.map(SignIn::caller);
    }

    private static Optional<String> onlyPageFor(SignIn signIn) {
        if (signIn.mustChangePassword()) {
            return Optional.of(RequestKind.CHANGE_PASSWORD);
        }
        return signIn.mustEnrol() ? Optional.of(SECOND_FACTOR_PAGE) : Optional.empty();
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

    /** An Ajax request gets 401 instead of a redirect, so that the page stays and what was typed is not lost. */
    private static void redirect(HttpServletRequest request, HttpServletResponse response, String address) {
        if ("partial/ajax".equals(request.getHeader("Faces-Request"))) {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", address);
        }
    }
}
