package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.PastDeadlineWarning;

/** Edits a record's title, dates and other details in place, on its page. None of them bears on access. */
@Named
@ViewScoped
public class DetailsForm implements Serializable {

    @Inject
    private RecordPage recordPage;

    @Inject
    private RecordService records;

    @Inject
    private CurrentCaller caller;

    private Form form = new Form();

    public void open() {
        form = formOf(recordPage.getRecord());
    }

    public void cancel() {
        form = new Form();
    }

    @FormAction
    public void save() {
        RecordId id = recordPage.id();
        form.submit(
                () -> {
                    records.edit(caller.get(), id, form.changes(RecordChange.class), form.precondition());
                    PastDeadlineWarning.warning(form).ifPresent(Feedback::warn);
                    Navigation.redirectAfterSave(RecordPage.address(id), "record.saved");
                },
                () -> formOf(records.summary(caller.get(), id)));
    }

    public Form getForm() {
        return form;
    }

    private static Form formOf(RecordSummary record) {
        Form filled = new Form(record.version());
        record.metadata().values().forEach(filled::with);
        return filled;
    }
}
