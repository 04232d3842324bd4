package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.kartotek.http.CurrentCaller;
import org.kartotek.identity.browsers.BrowserService;
import org.kartotek.identity.enrolment.SecondFactorService;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Shows a user's second factors and signed-in browsers. */
@Named
@ViewScoped
public class SecurityPage extends OwnerPage {

    @Inject
    private SecondFactorService factors;

    @Inject
    private BrowserService browserService;

    @Inject
    private CurrentCaller caller;

    private SecondFactorService.Overview overview;
    private List<BrowserService.BrowserView> browsers = List.of();

    @ViewAction
    public void load() {
        findOwner();
        overview = factors.overview(caller.get(), username());
        browsers = browserService.list(caller.get(), username());
    }

    @FormAction
    public void signOut(String id) {
        browserService.end(caller.get(), username(), id);
        Navigation.redirectAfterSave("/settings/security" + getQuery(), "browsers.ended");
    }

    @FormAction
    public void removeAll() {
        factors.removeAll(caller.get(), username());
        Navigation.redirectAfterSave("/settings/security" + getQuery(), "factors.allRemoved", getName());
    }

    public SecondFactorService.Overview getOverview() {
        return overview;
    }

    public List<BrowserService.BrowserView> getBrowsers() {
        return browsers;
    }
}
