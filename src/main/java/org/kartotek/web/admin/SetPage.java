package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RetirementService;
import org.kartotek.organisation.editing.SetChange;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Lists teams or security groups, by the kind in the address, and edits one. */
@Named
@ViewScoped
public class SetPage implements Serializable {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    @Inject
    private RetirementService retirement;

    private Party.Kind kind = Party.Kind.TEAM;
    private Form form = new Form();

    @ViewAction
    public void load() {
        kind = Party.Kind.GROUP.key().equals(Navigation.parameter("kind")) ? Party.Kind.GROUP : Party.Kind.TEAM;
        String key = Navigation.parameter("key");
        if (key != null) {
            form = current(key);
        }
    }

    @FormAction
    public void save() {
        form.submit(
                () -> {
                    SetChange change = form.all(SetChange.class).with(SetChange::members, form.keys("members"));
                    if (check.passes(() -> store(change))) {
                        Navigation.redirectAfterSave(
                                "/admin/sets?kind=" + kind.key(),
                                "admin.saved",
                                store(change).name());
                    }
                },
                () -> current(form.text("key")));
    }

    @FormAction
    public void retire() {
        form.submit(
                () -> {
                    retirement.retireSet(caller.get(), new Party(kind, form.text("key")), form.precondition());
                    Navigation.redirectAfterSave(
                            "/admin/sets?kind=" + kind.key(), "retire.done", form.savedText("name"));
                },
                () -> current(form.text("key")));
    }

    public List<UserSet> getSets() {
        return organisation.sets(caller.get(), kind).stream()
                .sorted(Comparator.comparing(set -> TextFolding.sortKey(set.name())))
                .toList();
    }

    public String getKind() {
        return kind.key();
    }

    public CheckStep getCheck() {
        return check;
    }

    public Form getForm() {
        return form;
    }

    private UserSet store(SetChange change) {
        return organisation
                .saveSet(caller.get(), new Party(kind, form.text("key")), change, form.precondition())
                .value();
    }

    private Form current(String key) {
        UserSet set = organisation.set(caller.get(), new Party(kind, key));
        return new Form(set.version())
                .with("key", key)
                .with("name", set.name())
                .with("authority", set.authority())
                .with("members", set.members().stream().map(Party::user).toList());
    }
}
