package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.http.RequestKind;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.PasswordSignInSetting;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.SignInService;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.setup.DemoPeople;
import org.kartotek.store.InstallationSettings;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

@Named
@ViewScoped
public class SignInPage implements Serializable {
    private record Pending(SignInService.Begun begun, FactorPrompt prompt, Instant expiresAt) implements Serializable {}

    private static final Duration TIME_FOR_SECOND_FACTOR = Duration.ofMinutes(5);

    /** A path on this server. Anything else could send the user to another site. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/[a-z][A-Za-z0-9/?&=%._+*:@-]*");

    @Inject
    private SignInService signIns;

    @Inject
    private BrowserSignIn browser;

    @Inject
    private OrganisationService organisation;

    private final Form form = new Form().with("username", "").with("password", "");
    private String next = "/home";

    /** It stays in this page and not in the session, so a half-finished sign-in opens nothing. */
    private @Nullable Pending pending;

    public void load() {
        next = next(Navigation.request());
    }

    static String next(HttpServletRequest request) {
        return Optional.ofNullable(request.getParameter("next"))
                .filter(LOCAL_PATH.asMatchPredicate())
                .orElse("/home");
    }

    /** Empty without single sign-on. */
    public String getProviderAddress() {
        return OpenIdSettings.configured().isPresent()
                ? Navigation.address(RequestKind.SINGLE_SIGN_ON, Map.of("next", next))
                : "";
    }

    public boolean isPasswordSignInOn() {
        return PasswordSignInSetting.isOn();
    }

    @FormAction
    public void signIn() {
        String password = form.text("password");
        form.with("password", "");
        authenticate(Input.required("username", form.text("username"), Limits.NAME), password);
    }

    @FormAction
    public void signInAs(DemoPeople.Member member) {
        authenticate(member.username(), DemoPeople.PASSWORD);
    }

    @FormAction
    public void finish() {
        Pending waiting = pending;
        if (waiting == null || waiting.expiresAt().isBefore(Instant.now()) || !signIns.canFinish(waiting.begun())) {
            pending = null;
            form.with("code", "").with("passkey", "");
            throw Refusal.forbidden("sign_in_expired");
        }
        enter(signIns.finish(waiting.begun(), waiting.prompt().take(form, signIns)));
    }

    /** Null until a right password has been given for an account with a second factor. */
    public @Nullable FactorPrompt getPrompt() {
        return pending == null ? null : pending.prompt();
    }

    public Form getForm() {
        return form;
    }

    public List<DemoPeople.Member> getDemoPeople() {
        return InstallationSettings.isDemo() ? DemoPeople.MEMBERS : List.of();
    }

    private void authenticate(String username, String password) {
        SignInService.Begun begun = signIns.begin(username, password);
        if (begun.needsSecondFactor()) {
            pending = new Pending(
                    begun,
                    new FactorPrompt(begun.signIn().username(), signIns),
                    Instant.now().plus(TIME_FOR_SECOND_FACTOR));
        } else {
            enter(begun.signIn());
        }
    }

    private void enter(SignIn signIn) {
        pending = null;
        // This refuses the account for directory sync.
        organisation.currentUser(signIn.caller());
        browser.begin(Navigation.request(), signIn);
        Navigation.redirect(next);
    }
}
