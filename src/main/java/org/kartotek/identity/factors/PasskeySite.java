package org.kartotek.identity.factors;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The address at which a browser sees the portal. A passkey is bound to its host name.
 *
 * @param origin the scheme, host and port
 */
public record PasskeySite(String origin) implements Serializable {
    private static final Pattern ORIGIN =
            Pattern.compile("https?://([a-z0-9._-]{1,253}|\\[[0-9a-f:.]{2,45}])(:\\d{1,5})?(?=$|[/?#])");

    /** An address that cannot be read gives a site with no host, where passkeys do not work. */
    public static PasskeySite of(String address) {
        Matcher found = ORIGIN.matcher(address.toLowerCase(Locale.ROOT));
        return new PasskeySite(found.lookingAt() ? found.group() : "");
    }

    public String host() {
        return origin.replaceFirst("^https?://", "").replaceFirst(":\\d+$", "");
    }

    public boolean isLocalhost() {
        return host().equals("localhost");
    }

    public boolean isIpAddress() {
        return host().matches("[0-9.]+|\\[.*");
    }

    /** Browsers offer passkeys only for a host name, and only over HTTPS unless that is localhost. */
    public boolean allowsPasskeys() {
        return isLocalhost() || (origin.startsWith("https:") && !isIpAddress());
    }
}
