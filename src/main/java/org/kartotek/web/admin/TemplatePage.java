package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.letters.templates.Letterhead;
import org.kartotek.letters.templates.TemplateChange;
import org.kartotek.letters.templates.TemplateFields;
import org.kartotek.letters.templates.TemplateFileService;
import org.kartotek.letters.templates.TemplateId;
import org.kartotek.letters.templates.TemplateKind;
import org.kartotek.letters.templates.TemplateService;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.Uploads;
import org.kartotek.web.page.ViewAction;

/** Creates a template of the {@code kind} in the address, or edits the one that it names. */
@Named
@ViewScoped
public class TemplatePage implements Serializable {

    @Inject
    private TemplateService templates;

    @Inject
    private TemplateFileService files;

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private @Nullable TemplateView template;
    private TemplateKind kind = TemplateKind.TEXT;
    private Form form = new Form();
    private transient @Nullable Part file;

    @ViewAction
    public void load() {
        if (Navigation.parameter("id") != null) {
            form = current(new TemplateId(Navigation.id()));
            return;
        }
        kind = Keyed.find(TemplateKind.class, Objects.toString(Navigation.parameter("kind"), ""))
                .orElse(TemplateKind.TEXT);
        form = filled(new Form(), "", Letterhead.standard())
                .with("kind", kind)
                .with("name", null)
                .with("unit", organisation.currentUser(caller.get()).authority());
    }

    @FormAction
    public void save() throws IOException {
        Part chosen = file;
        file = null;
        if (chosen == null || Uploads.fileName(chosen).isEmpty()) {
            if (kind == TemplateKind.WORD && template == null) {
                throw Input.missing("file");
            }
            store(null);
            return;
        }
        try (InputStream content = chosen.getInputStream();
                TemplateService.CheckedFile checked =
                        files.check(caller.get(), kind, Uploads.fileName(chosen), content)) {
            store(checked);
        }
    }

    @FormAction
    public void removeLogo() {
        templates.removeFile(caller.get(), id(), form.precondition());
        Navigation.redirectAfterSave("/admin/template?id=" + id(), "template.logoRemoved");
    }

    @FormAction
    public void remove() {
        templates.remove(caller.get(), id(), form.precondition());
        Navigation.redirectAfterSave("/admin/templates", "template.removed", form.savedText("name"));
    }

    public List<String> getFields() {
        return TemplateFields.NAMES;
    }

    public long getFileLimit() {
        return Limits.TEMPLATE_BYTES;
    }

    public @Nullable TemplateView getTemplate() {
        return template;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part chosen) {
        file = chosen;
    }

    public TemplateKind getKind() {
        return kind;
    }

    public Form getForm() {
        return form;
    }

    private void store(TemplateService.@Nullable CheckedFile checked) {
        form.submit(
                () -> {
                    TemplateView saved = template == null
                            ? templates.create(caller.get(), form.all(TemplateChange.class), checked)
                            : templates.change(
                                    caller.get(),
                                    id(),
                                    form.changes(TemplateChange.class),
                                    checked,
                                    form.precondition());
                    Navigation.redirectAfterSave("/admin/templates", "template.saved", saved.name());
                },
                () -> current(id()));
    }

    private Form current(TemplateId id) {
        TemplateView view = templates.get(caller.get(), id);
        template = view;
        kind = view.kind();
        return filled(new Form(view.version()), view.text(), view.letterhead())
                .with("name", view.name())
                .with("unit", view.unit().party().key(), view.unit().name());
    }

    private Form filled(Form empty, String text, Letterhead head) {
        return switch (kind) {
            case WORD -> empty;
            case TEXT -> empty.with("text", text);
            case LETTERHEAD ->
                empty.with("heading", head.heading())
                        .with("returnAddress", head.returnAddress())
                        .with("details", head.details())
                        .with("footer", head.footer())
                        .with("windowOnRight", head.windowOnRight())
                        .with("replyTo", head.replyTo());
        };
    }

    private TemplateId id() {
        return TemplateId.of(Objects.requireNonNull(template).id());
    }
}
