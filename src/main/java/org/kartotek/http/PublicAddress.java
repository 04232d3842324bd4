package org.kartotek.http;

import jakarta.servlet.http.HttpServletRequest;
import org.kartotek.store.InstallationSettings;

/** The address at which users reach the portal, for links that leave the browser. */
public final class PublicAddress {

    private PublicAddress() {}

    /** Without KARTOTEK_PUBLIC_URL it is the address that the request came to. */
    public static String of(HttpServletRequest request, String path) {
        String portal = InstallationSettings.variable("KARTOTEK_PUBLIC_URL")
                .orElseGet(() -> request.getRequestURL().toString().replaceFirst("(?s)(?<=[^/:])/.*", ""));
        return portal.replaceFirst("/+$", "") + path;
    }
}
