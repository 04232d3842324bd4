package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.kartotek.identity.factors.PasskeySite;

/** Tells for which site a request's passkeys are. */
public final class PasskeySites {
    private PasskeySites() {}

    /**
     * It is the public address, unless the browser says that it has come by localhost or an IP address. The Host header
     * cannot tell that, since a proxy may rewrite it. A false claim gains nothing, as a passkey works for its own host alone.
     */
    public static PasskeySite of(HttpServletRequest request) {
        PasskeySite claimed = PasskeySite.of(
                Objects.toString(request.getHeader("Origin"), Objects.toString(request.getHeader("Referer"), "")));
        return claimed.isLocalhost() || claimed.isIpAddress() ? claimed : PasskeySite.of(PublicAddress.of(request, ""));
    }
}
