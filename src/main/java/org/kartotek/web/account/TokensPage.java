package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Sessions;
import org.kartotek.identity.NewToken;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.TokenService;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class TokensPage extends OwnerPage {
    @Inject
    private TokenService tokens;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<TokenService.TokenView> rows = List.of();
    private String secret = "";
    private String lastMade = "";

    @ViewAction
    public void load() {
        findOwner();
        rows = tokens.list(caller.get(), username());
    }

    @FormAction
    public void create() {
        // The page stays open to show the token, so the same form may arrive again.
        String wanted = form.text("name") + "\n" + form.text("until");
        if (!wanted.equals(lastMade)) {
            issue();
            lastMade = wanted;
        }
        form.with("name", null).with("until", null);
        rows = tokens.list(caller.get(), username());
    }

    @FormAction
    public void revoke(String id) {
        tokens.revoke(caller.get(), username(), id);
        Navigation.redirectAfterSave("/settings/tokens" + getQuery(), "tokens.revoked");
    }

    @FormAction
    public void revokeAll() {
        tokens.revokeAll(caller.get(), username());
        Navigation.redirectAfterSave("/settings/tokens" + getQuery(), "tokens.allRevoked");
    }

    public Form getForm() {
        return form;
    }

    public List<TokenService.TokenView> getRows() {
        return rows;
    }

    public String getSecret() {
        return secret;
    }

    private void issue() {
        NewToken token = form.all(NewToken.class);
        FieldErrors errors = new FieldErrors();
        String name = errors.value(token.name()::required, "");
        Duration lifetime = errors.value(() -> token.lifetime(Instant.now()), Duration.ZERO);
        errors.finish();
        SignIn signIn = Sessions.findSignIn(Navigation.request()).orElseThrow(Refusal::unauthenticated);
        secret = tokens.issue(signIn, new TokenService.Terms(name, lifetime)).secret();
    }
}
