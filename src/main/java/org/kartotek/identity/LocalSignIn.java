package org.kartotek.identity;

import org.kartotek.common.Messages;
import org.kartotek.store.Installation;

/** Whether passwords are taken at all. */
public final class LocalSignIn {
    private LocalSignIn() {}

    public static boolean isOn() {
        String value = Installation.variable("KARTOTEK_LOCAL_SIGN_IN").orElse("true");
        if (!value.equals("true")
                && !(value.equals("false") && OpenIdSettings.configured().isPresent())) {
            throw Installation.cannotStart(Messages.text("start.localSignIn"), null);
        }
        return value.equals("true");
    }
}
