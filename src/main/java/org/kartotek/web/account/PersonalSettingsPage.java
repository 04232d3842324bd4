package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.kartotek.http.CurrentCaller;
import org.kartotek.settings.PersonalSettingsChange;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;
import org.kartotek.web.page.DefaultRightCheck;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class PersonalSettingsPage extends OwnerPage {
    @Inject
    private SettingsService settings;

    @Inject
    private CurrentCaller caller;

    private SettingsView defaults;
    private Form form;

    @ViewAction
    public void load() {
        findOwner();
        defaults = settings.organisation(caller.get());
        form = current();
    }

    @FormAction
    public void save() {
        DefaultRightCheck.check(form, defaults.values().get(Setting.SUPPLEMENTARY_RIGHT_MAX.name()));
        form.submit(
                () -> {
                    settings.changePersonal(
                            caller.get(), username(), form.changes(PersonalSettingsChange.class), form.precondition());
                    Navigation.redirectAfterSave("/settings/personal" + getQuery(), "settings.saved");
                },
                this::current);
    }

    public SettingsView getDefaults() {
        return defaults;
    }

    public Form getForm() {
        return form;
    }

    private Form current() {
        return Form.of(settings.personal(caller.get(), username()));
    }
}
