package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.identity.AccountService;
import org.kartotek.identity.IdentityChange;
import org.kartotek.identity.IdentityService;
import org.kartotek.identity.OpenIdSettings;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.strength.PasswordStrength;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@ViewScoped
public class UserPage implements Serializable {
    @Inject
    private OrganisationService organisation;

    @Inject
    private AccountService accounts;

    @Inject
    private IdentityService identities;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private Form form;
    private final Form reset = new Form().with("password", null).with("mustChangePassword", true);
    private final Form transfer = new Form();
    private @Nullable Form identity;
    private boolean askingAboutRecords;

    @ViewAction
    public void load() {
        String username = Navigation.parameter("username");
        form = username != null
                ? current(username)
                : new Form().with("active", true).with("mustChangePassword", true);
        if (username != null && OpenIdSettings.configured().isPresent()) {
            identity = new Form()
                    .with(
                            "subject",
                            identities
                                    .link(caller.get(), username)
                                    .map(IdentityService.Link::subject)
                                    .orElse(null));
        }
    }

    @FormAction
    public void link() {
        identities.change(
                caller.get(),
                form.text("username"),
                Objects.requireNonNull(identity).all(IdentityChange.class));
        Navigation.redirectAfterSave("/admin/users", "admin.saved", form.savedText("name"));
    }

    /** Null without single sign-on. */
    public @Nullable Form getIdentity() {
        return identity;
    }

    @FormAction
    public void save() {
        try {
            form.submit(this::checkAndStore, () -> current(form.text("username")));
        } catch (Refusal refusal) {
            askingAboutRecords |= "records".equals(refusal.field());
            throw refusal;
        }
    }

    @FormAction
    public void resetPassword() {
        if (reset.text("password").isEmpty()) {
            throw Input.missing("password");
        }
        User user = accounts.patch(
                caller.get(),
                form.text("username"),
                withCheckedPassword(reset.all(UserChange.class), form.text("username"), form.savedText("name")),
                null,
                Precondition.ANYTHING);
        reset.with("password", null);
        Navigation.redirectAfterSave("/admin/users", "users.passwordReset", user.name());
    }

    public CheckStep getCheck() {
        return check;
    }

    public Form getForm() {
        return form;
    }

    public Form getReset() {
        return reset;
    }

    public Form getTransfer() {
        return transfer;
    }

    public boolean isAskingAboutRecords() {
        return askingAboutRecords;
    }

    private void checkAndStore() {
        if (!form.isStored() || check.passes(this::store)) {
            User user = store();
            warnOfNoPassword(form, user);
            boolean steppedDown = user.username().equals(caller.get().username()) && !user.has(Role.ADMINISTRATOR);
            Navigation.redirectAfterSave(steppedDown ? "/home" : "/admin/users", "admin.saved", user.name());
        }
    }

    /** A page always refuses a password that is easily guessed. The refusal is shown with those of the other fields. */
    static UserChange withCheckedPassword(UserChange change, String username, String name) {
        String password = Objects.toString(change.password().text(), "");
        try {
            if (!password.isEmpty()) {
                PasswordStrength.require("password", Passwords.requireValid("password", password), username, name);
            }
            return change;
        } catch (Refusal refusal) {
            return change.withRefusal(UserChange::password, refusal);
        }
    }

    static void warnOfNoPassword(Form form, User saved) {
        if (!form.isStored() && form.text("password").isEmpty()) {
            Feedback.warn(Messages.text("users.noPassword", saved.name()));
        }
    }

    private User store() {
        List<String> units = new ArrayList<>(form.keys("otherUnits"));
        if (!form.text("primaryUnit").isBlank()) {
            units.addFirst(form.text("primaryUnit"));
        }
        List<Role> roles = Arrays.stream(Role.values())
                .filter(role -> form.isTicked(role.key()))
                .toList();
        UserChange change = withCheckedPassword(form.all(UserChange.class), form.text("username"), form.text("name"))
                .with(UserChange::units, units)
                .with(UserChange::roles, roles);
        String unitField = form.isUnreadable("otherUnits") ? "otherUnits" : "primaryUnit";
        try {
            return accounts.put(
                            caller.get(),
                            form.text("username"),
                            change,
                            Input.blankToNull(transfer.text("records")),
                            form.precondition())
                    .value();
        } catch (Refusal refusal) {
            refusal.all().stream()
                    .filter(each -> "units".equals(each.field()))
                    .forEach(each -> each.atField(unitField));
            throw refusal;
        }
    }

    private Form current(String username) {
        User user = organisation.user(caller.get(), username);
        List<NamedParty> units = user.units().stream()
                .flatMap(key ->
                        organisation.findNamed(caller.get(), Party.unit(key).toString()).stream())
                .toList();
        return new Form(user.version())
                .with("username", username)
                .with("name", user.name())
                .with("email", user.email())
                .with(
                        "primaryUnit",
                        user.primaryUnit(),
                        units.isEmpty()
                                ? Messages.text("user.noUnit")
                                : units.getFirst().name())
                .with("otherUnits", units.stream().skip(1).toList())
                .with("administrator", user.has(Role.ADMINISTRATOR))
                .with("auditor", user.has(Role.AUDITOR))
                .with("directory", user.has(Role.DIRECTORY))
                .with("active", user.active())
                .with("limited", user.limited());
    }
}
