package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.kartotek.http.CurrentCaller;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsChange;
import org.kartotek.settings.SettingsService;
import org.kartotek.settings.SettingsView;
import org.kartotek.web.page.DefaultRightCheck;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class DefaultsPage implements Serializable {
    @Inject
    private SettingsService settings;

    @Inject
    private CurrentCaller caller;

    private Form form;
    private boolean editable;

    @ViewAction
    public void load() {
        form = current();
    }

    @FormAction
    public void save() {
        DefaultRightCheck.check(form, form.text(Setting.SUPPLEMENTARY_RIGHT_MAX.name()));
        form.submit(
                () -> {
                    settings.changeOrganisation(caller.get(), form.changes(SettingsChange.class), form.precondition());
                    Navigation.redirectAfterSave("/admin/defaults", "settings.saved");
                },
                this::current);
    }

    public Form getForm() {
        return form;
    }

    public boolean isEditable() {
        return editable;
    }

    private Form current() {
        SettingsView view = settings.organisation(caller.get());
        editable = view.editable();
        return Form.of(view);
    }
}
