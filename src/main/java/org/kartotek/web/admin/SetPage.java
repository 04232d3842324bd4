package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kartotek.access.Party;
import org.kartotek.common.input.Input;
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

/** Edits a team or a security group, by the kind in the address. */
@Named
@ViewScoped
public class SetPage implements Serializable {

    private static final int MOST_IN_PICKER = 100;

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
    private List<String> manyMembers = List.of();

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
                    SetChange change = form.all(SetChange.class).with(SetChange::members, members());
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

    /** A set with too many members for one picker gets a picker for those who join, and one for those who leave. */
    public boolean isLarge() {
        return !manyMembers.isEmpty();
    }

    public int getMemberCount() {
        return manyMembers.size();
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

    private List<String> members() {
        for (String field : List.of("joining", "leaving")) {
            if (form.isUnreadable(field)) {
                throw Input.missing(field);
            }
        }
        Set<String> members = new LinkedHashSet<>(manyMembers);
        members.addAll(form.keys(isLarge() ? "joining" : "members"));
        form.keys("leaving").forEach(members::remove);
        return List.copyOf(members);
    }

    private UserSet store(SetChange change) {
        return organisation
                .saveSet(caller.get(), new Party(kind, form.text("key")), change, form.precondition())
                .value();
    }

    private Form current(String key) {
        UserSet set = organisation.set(caller.get(), new Party(kind, key));
        // A form keeps its kind when a colleague's save is taken into it.
        boolean large = form.isStored() ? isLarge() : set.members().size() > MOST_IN_PICKER;
        manyMembers = large ? set.members() : List.of();
        Form stored = new Form(set.version())
                .with("key", key)
                .with("name", set.name())
                .with("authority", set.authority());
        return large
                ? stored.with("joining", null).with("leaving", null)
                : stored.with("members", set.members().stream().map(Party::user).toList());
    }
}
