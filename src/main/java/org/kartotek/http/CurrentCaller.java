package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;

/**
 * Gives the {@link Caller} that {@link Authentication} has let in for this request. The container's principal has only
 * the name, and a write also needs the session or token.
 */
@ApplicationScoped
public class CurrentCaller {
    static final String ATTRIBUTE = "kartotek.caller";

    @Inject
    private HttpServletRequest request;

    public Caller get() {
        if (request.getAttribute(ATTRIBUTE) instanceof Caller caller) {
            return caller;
        }
        throw Refusal.unauthenticated();
    }
}
