package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.identity.AccountService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.UnitChange;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.settings.Setting;
import org.kartotek.settings.SettingsChange;
import org.kartotek.settings.SettingsService;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Leads an empty installation through its authority, its units and its first users. */
@Named
@ViewScoped
public class SetupPage implements Serializable {
    private static final String ADDRESS = "/admin/setup";
    private static final int NAMES_SHOWN = 40;

    @Inject
    private OrganisationService organisation;

    @Inject
    private AccountService accounts;

    @Inject
    private SettingsService settings;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private List<Unit> units = List.of();
    private List<User> users = List.of();
    private int step;

    @ViewAction
    public void load() {
        units = organisation.units(caller.get());
        users = organisation.users(caller.get()).stream()
                .filter(user -> user.authority() != null)
                .toList();
        step = units.isEmpty() ? 1 : "units".equals(Navigation.parameter("step")) ? 2 : 3;
        form.with("units", units.isEmpty() ? null : units.getFirst().authority());
        form.with("levelOnSharing", settings.organisation(caller.get()).values().get(Setting.LEVEL_ON_SHARING.name()));
    }

    @FormAction
    public void createAuthority() {
        Unit authority = createUnit(null);
        SettingsChange change = Command.empty(SettingsChange.class)
                .withText(SettingsChange::levelOnSharing, form.text("levelOnSharing"));
        settings.changeOrganisation(caller.get(), change, Precondition.ANYTHING);
        Navigation.redirectAfterSave(ADDRESS + "?step=units", "admin.saved", authority.name());
    }

    @FormAction
    public void addUnit() {
        Navigation.redirectAfterSave(
                ADDRESS + "?step=units",
                "admin.saved",
                createUnit(units.getFirst().authority()).name());
    }

    /** A unit that was typed but not yet added is saved first. {@link #finish} does the same for a user. */
    @FormAction
    public void goOnToUsers() {
        if (isTyped("name", "key")) {
            createUnit(units.getFirst().authority());
        }
        Navigation.redirectAfterSave(ADDRESS, "setup.units.done");
    }

    @FormAction
    public void addUser() {
        Navigation.redirectAfterSave(ADDRESS, "admin.saved", createUser().name());
    }

    @FormAction
    public void finish() {
        if (isTyped("name", "username")) {
            createUser();
        }
        if (form.isTicked(Setting.SECOND_PERSON.name())) {
            requireSecondPerson();
        }
        Navigation.redirectAfterSave("/admin/users", "setup.done");
    }

    public int getStep() {
        return step;
    }

    public Form getForm() {
        return form;
    }

    public List<Unit> getUnits() {
        return units.stream().limit(NAMES_SHOWN).toList();
    }

    public List<User> getUsers() {
        return users.stream().limit(NAMES_SHOWN).toList();
    }

    private Unit createUnit(@Nullable String parent) {
        return organisation
                .saveUnit(caller.get(), form.text("key"), UnitChange.of(form.text("name"), parent), Precondition.ABSENT)
                .value();
    }

    private User createUser() {
        UserChange change = Command.empty(UserChange.class)
                .with(UserChange::name, form.text("name"))
                .with(UserChange::units, List.of(form.text("units")))
                .with(UserChange::password, form.text("password"))
                .with(UserChange::roles, form.isTicked("auditor") ? List.of(Role.AUDITOR) : List.of())
                .with(UserChange::mustChangePassword, true);
        User user = accounts.put(
                        caller.get(),
                        form.text("username"),
                        UserPage.withCheckedPassword(change, form.text("username"), form.text("name")),
                        null,
                        Precondition.ABSENT)
                .value();
        UserPage.warnOfNoPassword(form, user);
        return user;
    }

    private boolean isTyped(String... fields) {
        return Stream.of(fields).anyMatch(field -> !form.text(field).isBlank());
    }

    /** A user may just have been saved, so a refusal is a warning on the next page. */
    private void requireSecondPerson() {
        try {
            settings.changeOrganisation(
                    caller.get(),
                    Command.empty(SettingsChange.class).with(SettingsChange::secondPerson, Setting.Toggle.ON),
                    Precondition.ANYTHING);
        } catch (Refusal refusal) {
            Feedback.warn(refusal.detail());
        }
    }
}
