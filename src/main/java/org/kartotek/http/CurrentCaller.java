package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import org.kartotek.common.Caller;
import jakarta.inject.Inject;
import java.security.Principal;
import org.kartotek.common.Refusal;
/** The user whom the container has authenticated for this request. */
@ApplicationScoped
public class CurrentCaller {
    @Inject private jakarta.security.enterprise.SecurityContext security;

    public Caller get() {
        Principal principal = security.getCallerPrincipal();
        if (principal == null) { throw new Refusal(Refusal.Kind.UNAUTHENTICATED, "unauthenticated"); }
        return new Caller(principal.getName());
    }
}
