package org.kartotek.warmup;

import jakarta.inject.Inject;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.kartotek.common.WarmUpRequest;
import org.kartotek.http.Sessions;
import org.kartotek.identity.CredentialService;
import org.kartotek.identity.SignIn;
import org.kartotek.search.IndexWarmUp;

/** Marks a request that has the {@link WarmUpKey}, and signs it in. It is a listener so that it runs before authentication. */
@WebListener
public class WarmUpListener implements ServletRequestListener {
    /** The header with the number of the user to act as. Without it, the request is a visitor's. */
    static final String USER = "Kartotek-Warm-Up-User";

    @Inject
    private CredentialService credentials;

    @Inject
    private IndexWarmUp index;

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        // No request may inherit the mark from the thread's previous one.
        WarmUpRequest.leave();
        if (event.getServletRequest() instanceof HttpServletRequest request) {
            String given = request.getHeader(WarmUpKey.HEADER);
            if (given != null) {
                WarmUpKey.ifValid(given, key -> admit(request, key));
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        WarmUpRequest.leave();
    }

    private void admit(HttpServletRequest request, WarmUpKey key) {
        Optional<SignIn> signIn = Sessions.findSignIn(request);
        if (signIn.isEmpty() && request.getHeader(USER) != null) {
            signIn = credentials.findSignInForWarmUp(request.getIntHeader(USER));
            signIn.ifPresent(found -> Sessions.begin(request, found));
        }
        key.endWithKey(request.getSession());
        new WarmUpRequest(signIn.map(SignIn::caller)).enter();
        // A save that is rolled back never reaches the real index.
        if (signIn.isPresent() && !request.getMethod().equals("GET")) {
            index.run();
        }
    }
}
