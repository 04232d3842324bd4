package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.security.Principal;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;

/** The user whom the container has authenticated for this request. */
@ApplicationScoped
public class CurrentCaller {
    @Inject
    private SecurityContext security;

    public Caller get() {
        Principal principal = security.getCallerPrincipal();
        if (principal == null) {
            throw Refusal.unauthenticated();
        }
        return new Caller(principal.getName());
    }
}
