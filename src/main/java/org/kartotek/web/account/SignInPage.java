package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.http.RequestKind;
import org.kartotek.http.Sessions;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.PasswordSignInSetting;
import org.kartotek.identity.SignInService;
import org.kartotek.setup.DemoPeople;
import org.kartotek.store.InstallationSettings;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

@Named
@ViewScoped
public class SignInPage implements Serializable {
    /** A path on this server. Anything else could send the user to another site. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/[a-z][A-Za-z0-9/?&=%._+*:@-]*");

    @Inject
    private SignInService signIns;

    private final Form form = new Form().with("username", "").with("password", "");
    private String next = "/home";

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

    public Form getForm() {
        return form;
    }

    public List<DemoPeople.Member> getDemoPeople() {
        return InstallationSettings.isDemo() ? DemoPeople.MEMBERS : List.of();
    }

    private void authenticate(String username, String password) {
        Sessions.begin(Navigation.request(), signIns.signIn(username, password));
        Navigation.redirect(next);
    }
}
