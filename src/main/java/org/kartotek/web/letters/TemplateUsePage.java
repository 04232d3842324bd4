package org.kartotek.web.letters;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.letters.TemplateChoice;
import org.kartotek.letters.TemplateUseService;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Fills in a template for the record in the address. */
@Named
@ViewScoped
public class TemplateUsePage implements Serializable {

    @Inject
    private RecordService records;

    @Inject
    private TemplateUseService service;

    @Inject
    private CurrentCaller caller;

    private RecordSummary record;
    private List<SelectItem> templates = List.of();
    private final Form form = new Form().with("template", null);

    @ViewAction
    public void load() {
        RecordId id = new RecordId(Navigation.id());
        record = records.summary(caller.get(), id);
        templates = TemplateChoices.of(service.list(caller.get(), id));
    }

    @FormAction
    public void save() throws IOException {
        TemplateChoices.warnOfEmpty(service.use(
                caller.get(), RecordId.of(record.id()), form.all(TemplateChoice.class), Precondition.ANYTHING));
        Navigation.redirectAfterSave("/records/view?id=" + record.id(), "template.used");
    }

    public RecordSummary getRecord() {
        return record;
    }

    public List<SelectItem> getTemplates() {
        return templates;
    }

    public Form getForm() {
        return form;
    }
}
