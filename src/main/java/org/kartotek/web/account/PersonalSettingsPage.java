package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.OrganisationService;
import org.kartotek.organisation.User;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** The caller's own settings, or for an administrator those of the user in the address. */
@Named
@ViewScoped
public class PersonalSettingsPage implements Serializable {
    @Inject
    private SettingsService settings;

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private User owner;
    private SettingsView defaults;
    private Form form;

    @ViewAction
    public void load() {
        owner = organisation.user(
                caller.get(),
                Objects.toString(Navigation.parameter("user"), caller.get().username()));
        defaults = settings.organisation(caller.get());
        form = current();
    }

    @FormAction
    public void save() {
        form.submit(
                () -> {
                    settings.changePersonal(caller.get(), owner.username(), form.changes(), form.expected());
                    Navigation.done(
                            Navigation.address(
                                    "/settings/personal", isOwn() ? Map.of() : Map.of("user", owner.username())),
                            "settings.saved");
                },
                this::current);
    }

    public boolean isOwn() {
        return owner.username().equals(caller.get().username());
    }

    public User getOwner() {
        return owner;
    }

    public SettingsView getDefaults() {
        return defaults;
    }

    public Form getForm() {
        return form;
    }

    private Form current() {
        return Form.of(settings.personal(caller.get(), owner.username()));
    }
}
