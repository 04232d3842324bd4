package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;

/** Gives the {@link Caller} that {@link Authentication} has let in for this request. */
@ApplicationScoped
public class CurrentCaller {
    static final String ATTRIBUTE = "kartotek.caller";

    @Inject
    private HttpServletRequest request;

    public Caller get() {
        return of(request).orElseThrow(Refusal::unauthenticated);
    }

    static Optional<Caller> of(HttpServletRequest request) {
        return Optional.ofNullable((Caller) request.getAttribute(ATTRIBUTE));
    }
}
