package org.kartotek.identity;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.store.InstallationSettings;

/**
 * How to reach the identity provider.
 *
 * @param linkClaim the claim whose value is the name in the directory, by which an account is linked at its first sign-in
 */
public record OpenIdSettings(
        String issuer,
        String clientId,
        URI callback,
        String subjectClaim,
        @Nullable String linkClaim) {
    public static final String CALLBACK = "/sign-in/callback";

    private static final String SECURE_URL =
            "(https://[\\w.:\\[\\]-]+|http://(localhost|127\\.0\\.0\\.1)(:[0-9]+)?)(/[\\w./~%-]*)?";

    public static Optional<OpenIdSettings> configured() {
        return InstallationSettings.variable("KARTOTEK_OIDC_ISSUER").map(issuer -> {
            String portal = InstallationSettings.variable("KARTOTEK_PUBLIC_URL").orElse("");
            Optional<String> client = InstallationSettings.variable("KARTOTEK_OIDC_CLIENT_ID");
            if (!issuer.matches(SECURE_URL)
                    || issuer.length() > Limits.NAME
                    || !portal.matches(SECURE_URL)
                    || client.isEmpty()
                    || secret().isEmpty()) {
                throw InstallationSettings.cannotStart(Messages.text("start.openId"), null);
            }
            return new OpenIdSettings(
                    issuer,
                    client.get(),
                    URI.create(portal.replaceFirst("/$", "") + CALLBACK),
                    InstallationSettings.variable("KARTOTEK_OIDC_SUBJECT_CLAIM").orElse("sub"),
                    InstallationSettings.variable("KARTOTEK_OIDC_LINK_CLAIM").orElse(null));
        });
    }

    static OpenIdSettings required() {
        return configured().orElseThrow(() -> Refusal.conflict("no_single_sign_on"));
    }

    /** The secret is not a component of the record, so that it is never printed with the other settings. */
    static String secret() {
        return InstallationSettings.variable("KARTOTEK_OIDC_CLIENT_SECRET").orElse("");
    }
}
