package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.kartotek.access.Party;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class UnitPage implements Serializable {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    @Inject
    private RetirementService retirement;

    private Form form;

    @ViewAction
    public void load() {
        String key = Navigation.parameter("key");
        form = key == null
                ? new Form().with("name", null).with("key", null).with("parent", Navigation.parameter("parent"))
                : current(key);
    }

    @FormAction
    public void save() {
        form.submit(this::store, () -> current(form.text("key")));
    }

    @FormAction
    public void retire() {
        form.submit(
                () -> {
                    retirement.retireUnit(caller.get(), form.text("key"), form.precondition());
                    Navigation.redirectAfterSave("/admin/units", "retire.done", form.savedText("name"));
                },
                () -> current(form.text("key")));
    }

    public boolean isAuthority() {
        return form.savedText("parent").isEmpty();
    }

    public Form getForm() {
        return form;
    }

    private void store() {
        if (!isAuthority() && form.text("parent").isEmpty()) {
            throw Input.missing("parent");
        }
        UnitChange typed = form.all(UnitChange.class);
        // A name that could not be read stays in the command, and is refused there.
        UnitChange change = form.isUnreadable("heads") ? typed : typed.with(UnitChange::heads, form.keys("heads"));
        Unit unit = organisation
                .saveUnit(caller.get(), form.text("key"), change, form.precondition())
                .value();
        Navigation.redirectAfterSave("/admin/units?open=" + unit.key(), "admin.saved", unit.name());
    }

    private Form current(String key) {
        Unit unit = organisation.unit(caller.get(), key);
        return new Form(unit.version())
                .with("name", unit.name())
                .with("key", key)
                .with("parent", unit.parent())
                .with("heads", unit.heads().stream().map(Party::user).toList());
    }
}
