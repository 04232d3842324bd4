package org.kartotek.web.letters;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.kartotek.http.CurrentCaller;
import org.kartotek.letters.ReplyService;
import org.kartotek.letters.TemplateChoice;
import org.kartotek.letters.templates.TemplateKind;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Makes the reply to the inbound record in the address, and goes on to write it. */
@Named
@ViewScoped
public class ReplyPage implements Serializable {

    @Inject
    private ReplyService replies;

    @Inject
    private CurrentCaller caller;

    private ReplyService.Options options;
    private final Form form = new Form().with("template", null);

    @ViewAction
    public void load() {
        options = replies.options(caller.get(), new RecordId(Navigation.id()));
    }

    @FormAction
    public void save() throws IOException {
        ReplyService.Reply reply =
                replies.reply(caller.get(), RecordId.of(options.original().id()), form.all(TemplateChoice.class));
        TemplateChoices.warnOfEmpty(reply.emptyFields());
        boolean isInWord = options.templates().stream()
                .anyMatch(template -> template.kind() == TemplateKind.WORD
                        && Long.toString(template.id()).equals(form.text("template")));
        Navigation.redirectAfterSave(
                (isInWord ? "/records/view?id=" : "/records/edit?id=")
                        + reply.record().summary().id(),
                "reply.created",
                reply.record().summary().number());
    }

    public List<SelectItem> getTemplates() {
        return TemplateChoices.of(options.templates());
    }

    public ReplyService.Options getOptions() {
        return options;
    }

    public Form getForm() {
        return form;
    }
}
