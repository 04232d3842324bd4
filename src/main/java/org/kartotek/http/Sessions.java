package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.sessions.SessionLimits;

/** Begins and ends a browser's session, which holds the sign-in and a token against forged forms. */
public final class Sessions {
    private static final String SIGN_IN = "kartotek.signIn";
    private static final String FORM_TOKEN = "kartotek.formToken";
    private static final String LANGUAGE = "kartotek.language";

    private static final String ENDED_BROWSER = "kartotek.endedBrowser";

    private Sessions() {}

    static boolean isTooOld(HttpServletRequest request) {
        return Instant.ofEpochMilli(request.getSession().getCreationTime())
                .plus(SessionLimits.LONGEST)
                .isBefore(Instant.now());
    }

    /** Starts a new session, so that nothing of an earlier one, its id included, carries over. */
    public static void begin(HttpServletRequest request, SignIn signIn) {
        end(request);
        request.getSession().setMaxInactiveInterval(SessionLimits.idleSeconds());
        request.getSession().setAttribute(SIGN_IN, signIn);
        request.getSession().setAttribute(FORM_TOKEN, Passwords.random(24));
    }

    public static void end(HttpServletRequest request) {
        findSignIn(request).map(SignIn::browserId).ifPresent(id -> request.setAttribute(ENDED_BROWSER, id));
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    /** The browser whose session this request has ended. */
    static Optional<String> findEndedBrowser(HttpServletRequest request) {
        return Optional.ofNullable((String) request.getAttribute(ENDED_BROWSER));
    }

    public static Optional<SignIn> findSignIn(HttpServletRequest request) {
        return attribute(request, SIGN_IN).map(SignIn.class::cast);
    }

    /** The token guards plain forms and uploads against forgery, as the view state does for Faces forms. */
    public static Optional<String> formToken(HttpServletRequest request) {
        return attribute(request, FORM_TOKEN).map(String.class::cast);
    }

    /** A request without a signed-in session cannot be forged, since it acts for nobody. */
    public static boolean isForged(HttpServletRequest request, @Nullable String given) {
        String expected = formToken(request).orElse(null);
        if (expected == null) {
            return false;
        }
        byte[] sent = Objects.toString(given, "").getBytes(StandardCharsets.UTF_8);
        return !MessageDigest.isEqual(sent, expected.getBytes(StandardCharsets.UTF_8));
    }

    /** The language is kept for the {@link BusyAnswer}, which must not ask the database. */
    static void rememberLanguage(HttpServletRequest request, Locale language) {
        HttpSession session = request.getSession(false);
        if (session != null && !language.equals(session.getAttribute(LANGUAGE))) {
            session.setAttribute(LANGUAGE, language);
        }
    }

    static Optional<Locale> findLanguage(HttpServletRequest request) {
        return attribute(request, LANGUAGE).map(Locale.class::cast);
    }

    private static Optional<Object> attribute(HttpServletRequest request, String name) {
        return Optional.ofNullable(request.getSession(false)).map(session -> session.getAttribute(name));
    }
}
