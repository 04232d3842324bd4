package org.kartotek.web.account;

import java.io.Serializable;
import org.kartotek.http.PasskeySites;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.factors.FactorProof;
import org.kartotek.identity.factors.PasskeyChallenge;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.Navigation;

/** The part of a form that asks for a second factor: a code, or a passkey if the user has one for this site. */
public final class FactorPrompt implements Serializable {
    private final String username;
    private PasskeyChallenge challenge;
    private String passkeyOptions;

    FactorPrompt(String username, SignInService signIns) {
        this.username = username;
        challenge = PasskeyChallenge.random(PasskeySites.of(Navigation.request()));
        passkeyOptions = signIns.passkeyOptions(username, challenge).orElse("");
    }

    /** Empty if no passkey can be used. */
    public String getPasskeyOptions() {
        return passkeyOptions;
    }

    /** Takes the answer out of the form. A challenge is answered once, so the next try gets a new one. */
    FactorProof take(Form form, SignInService signIns) {
        FactorProof proof = form.text("passkey").isEmpty()
                ? new FactorProof.Code(form.text("code"))
                : new FactorProof.Passkey(challenge, form.text("passkey"));
        form.with("code", "").with("passkey", "");
        challenge = PasskeyChallenge.random(challenge.site());
        passkeyOptions = signIns.passkeyOptions(username, challenge).orElse("");
        return proof;
    }
}
