package org.kartotek.web.account;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.logging.Logger;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.http.RequestKind;
import org.kartotek.identity.OpenIdAttempt;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.SingleSignOnService;

/** Sends the browser to the identity provider, and receives it back. */
@WebServlet({RequestKind.SINGLE_SIGN_ON, OpenIdSettings.CALLBACK})
public class SingleSignOnServlet extends HttpServlet {
    private static final String ATTEMPT = "kartotek.openId";

    @Inject
    private SingleSignOnService singleSignOn;

    @Inject
    private BrowserSignIn browser;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            String next =
                    request.getServletPath().equals(RequestKind.SINGLE_SIGN_ON) ? begin(request) : finish(request);
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", next);
        } catch (Refusal refusal) {
            request.setAttribute("refusalDetail", refusal.detail());
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private String begin(HttpServletRequest request) {
        OpenIdAttempt attempt = OpenIdAttempt.create(SignInPage.next(request));
        request.getSession().setAttribute(ATTEMPT, attempt);
        return singleSignOn.authorizationAddress(attempt).toString();
    }

    /** An attempt can be finished once, and only by the browser that began it. */
    private String finish(HttpServletRequest request) {
        if (!(request.getSession().getAttribute(ATTEMPT) instanceof OpenIdAttempt attempt)
                || !attempt.state().equals(request.getParameter("state"))) {
            throw Refusal.forbidden("single_sign_on.stale");
        }
        request.getSession().removeAttribute(ATTEMPT);
        String code = Input.blankToNull(request.getParameter("code"));
        if (code == null) {
            // The browser can send anything here, so only what looks like a provider's error code is logged.
            String error = String.valueOf(request.getParameter("error"));
            Logger.getLogger(SingleSignOnServlet.class.getName())
                    .warning("Single sign-on failed: the provider sent no code, and the error "
                            + (error.matches("[a-z_]{1,60}") ? error : "(not a code)"));
            throw Refusal.forbidden("single_sign_on.declined");
        }
        browser.begin(request, singleSignOn.finish(attempt, code));
        return attempt.next();
    }
}
