package org.kartotek.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.http.Sessions;
import org.kartotek.identity.CredentialService;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.SignInService;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class PasswordPage {
    @Inject
    private SignInService signIns;

    @Inject
    private CredentialService credentials;

    @Inject
    private BrowserSignIn browser;

    private final Form form = new Form();

    @FormAction
    public void change() {
        FieldErrors errors = new FieldErrors();
        errors.run(() -> Passwords.requireValid("newPassword", form.text("newPassword")));
        errors.run(() -> {
            if (!form.text("newPassword").equals(form.text("repeatPassword"))) {
                throw Refusal.invalid("repeatPassword", "invalid_value.repeatPassword");
            }
        });
        errors.finish();
        SignIn held = Sessions.findSignIn(Navigation.request()).orElseThrow(Refusal::unauthenticated);
        browser.begin(
                Navigation.request(),
                signIns.changePassword(held, form.text("currentPassword"), form.text("newPassword")));
        Navigation.redirectAfterSave("/home", "password.changed");
    }

    public Form getForm() {
        return form;
    }

    public boolean isRequired() {
        return Sessions.findSignIn(Navigation.request())
                .flatMap(credentials::confirm)
                .filter(SignIn::mustChangePassword)
                .isPresent();
    }
}
