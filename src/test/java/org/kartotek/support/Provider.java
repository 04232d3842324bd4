package org.kartotek.support;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/** A small OpenID Connect server on loopback, which signs in whoever it is told to. */
public final class Provider {
    private static final MockOAuth2Server SERVER = new MockOAuth2Server();

    static {
        SERVER.start(InetAddress.getLoopbackAddress(), 0);
    }

    private Provider() {}

    public static String issuer() {
        return SERVER.issuerUrl("town").toString();
    }

    public static void willSignIn(String subject, String audience, Map<String, Object> claims, long secondsValid) {
        SERVER.enqueueCallback(
                new DefaultOAuth2TokenCallback("town", subject, "JWT", List.of(audience), claims, secondsValid));
    }
}
