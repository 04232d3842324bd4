package org.kartotek.identity;

import org.kartotek.common.Messages;
import org.kartotek.store.InstallationSettings;

/** Whether the installation lets users sign in with a password. It can be turned off only when single sign-on is set up. */
public final class PasswordSignInSetting {
    private PasswordSignInSetting() {}

    public static boolean isOn() {
        String value = InstallationSettings.variable("KARTOTEK_LOCAL_SIGN_IN").orElse("true");
        if (!value.equals("true")
                && !(value.equals("false") && OpenIdSettings.configured().isPresent())) {
            throw InstallationSettings.cannotStart(Messages.text("start.localSignIn"), null);
        }
        return value.equals("true");
    }
}
