package org.kartotek.warmup;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.kartotek.identity.Passwords;

/** Tries to sign in, under names that no user can have. Each try has its own, so that none is throttled. */
record WarmUpVisitor(WarmUpClient.Target target) {
    private static final Pattern VIEW_STATE =
            Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]*? value=\"([^\"]+)\"");

    /** Hashing takes longer than all the rest, and is left out for a password that is too long. */
    void signIn(boolean withHash) throws IOException {
        WarmUpClient client = new WarmUpClient(target, OptionalInt.empty());
        String password = withHash ? "none" : "x".repeat(Passwords.MAX_LENGTH + 1);
        for (String state : WarmUpClient.find(VIEW_STATE, client.get("/sign-in"))) {
            client.send(
                    "POST",
                    "/sign-in",
                    "form=form&form:submit=&form:username=no+user+" + target.sent() + "&form:password=" + password
                            + "&jakarta.faces.ViewState=" + URLEncoder.encode(state, StandardCharsets.UTF_8));
        }
    }
}
