package org.kartotek.web.admin;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.mail.mailboxes.MailboxChange;
import org.kartotek.mail.mailboxes.MailboxLogin;
import org.kartotek.mail.mailboxes.MailboxService;
import org.kartotek.mail.mailboxes.MailboxView;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Connects a mailbox, or shows and changes the one in the address. */
@Named
@ViewScoped
public class MailboxPage implements Serializable {
    private static final int SET_ASIDE_SHOWN = 100;

    @Inject
    private MailboxService mailboxes;

    @Inject
    private CurrentCaller caller;

    private Form form;
    private @Nullable MailboxView mailbox;
    private List<MailboxView.SetAside> setAside = List.of();

    @ViewAction
    public void load() {
        String key = Navigation.parameter("key");
        form = key != null
                ? current(key)
                : new Form()
                        .with("transport", MailboxLogin.Transport.TLS)
                        .with("folder", "INBOX")
                        .with("signIn", MailboxLogin.SignInMethod.PASSWORD)
                        .with("level", Level.INVOLVED);
    }

    /** Follows a check while it runs, and leaves the form alone. */
    @ViewAction
    public void poll() {
        loadState(form.savedText("key"));
    }

    @FormAction
    public void save() {
        form.submit(
                () -> {
                    String key = form.text("key").strip();
                    MailboxView saved = mailboxes
                            .save(caller.get(), key, form.all(MailboxChange.class), form.precondition())
                            .value();
                    Navigation.redirectAfterSave(address(key), "admin.saved", saved.name());
                },
                () -> current(form.savedText("key")));
    }

    @FormAction
    public void check() {
        mailboxes.checkSoon(caller.get(), form.savedText("key"), Precondition.ANYTHING);
        loadState(form.savedText("key"));
    }

    @FormAction
    public void remove() {
        form.submit(
                () -> {
                    mailboxes.remove(caller.get(), form.savedText("key"), form.precondition());
                    Navigation.redirectAfterSave("/admin/mailboxes", "mailbox.removed", form.savedText("name"));
                },
                () -> current(form.savedText("key")));
    }

    public Form getForm() {
        return form;
    }

    public @Nullable MailboxView getMailbox() {
        return mailbox;
    }

    /** The latest. */
    public List<MailboxView.SetAside> getSetAside() {
        return setAside;
    }

    public List<SelectItem> getTransports() {
        return Choices.of(List.of(MailboxLogin.Transport.values()));
    }

    public List<SelectItem> getSignInMethods() {
        return Choices.of(List.of(MailboxLogin.SignInMethod.values()));
    }

    private MailboxView loadState(String key) {
        MailboxView found = mailboxes.get(caller.get(), key);
        mailbox = found;
        setAside = mailboxes.listSetAside(caller.get(), key).reversed().stream()
                .limit(SET_ASIDE_SHOWN)
                .toList();
        return found;
    }

    private Form current(String key) {
        MailboxView found = loadState(key);
        MailboxLogin login = found.login();
        return new Form(found.version())
                .with("key", key)
                .with("name", found.name())
                .with("unit", found.unit().party().key(), found.unit().name())
                .with("level", found.level())
                .with("restriction", found.restriction())
                .with("paused", found.paused())
                .with("server", login.server())
                .with("transport", login.transport())
                .with("username", login.username())
                .with("folder", login.folder())
                .with("signIn", login.signIn())
                .with("tokenUrl", login.tokenUrl())
                .with("clientId", login.clientId())
                .with("tokenScope", login.tokenScope());
    }

    private static String address(String key) {
        return Navigation.address("/admin/mailbox", Map.of("key", key));
    }
}
