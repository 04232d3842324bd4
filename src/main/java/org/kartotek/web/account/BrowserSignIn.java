package org.kartotek.web.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.kartotek.http.Sessions;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.browsers.BrowserService;

/** Signs a browser in, and puts it on the user's list of browsers. */
@ApplicationScoped
public class BrowserSignIn {

    @Inject
    private BrowserService browsers;

    void begin(HttpServletRequest request, SignIn signIn) {
        Sessions.begin(request, browsers.noteSignIn(signIn, Objects.toString(request.getHeader("User-Agent"), "")));
    }
}
