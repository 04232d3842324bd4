package org.kartotek.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.kartotek.accessrequests.AskingService;
import org.kartotek.accessrequests.NewAccessRequest;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.model.RecordId;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Asks for access. For someone who cannot read the record, the page is the same whatever the number. */
@Named
@ViewScoped
public class AskPage implements Serializable {

    @Inject
    private AskingService asking;

    @Inject
    private RecordService records;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form().with("reason", null);

    @ViewAction
    public void load() {
        form.with("record", Navigation.parameter("id"));
    }

    @FormAction
    public void send() {
        String number = form.text("record").strip();
        NewAccessRequest request = form.all(NewAccessRequest.class);
        if (!number.isEmpty() && Input.id(number).isEmpty()) {
            request = request.withRefusal(
                    NewAccessRequest::record,
                    Refusal.invalid("record", "invalid_value.recordNumber", Input.quoted(number)));
        }
        asking.ask(caller.get(), request);
        if (records.canRead(caller.get(), new RecordId(number))) {
            Navigation.redirectAfterSave("/records/view?id=" + number, "ask.sent.reader");
        } else {
            Navigation.redirectAfterSave("/home", "ask.sent", number);
        }
    }

    public Form getForm() {
        return form;
    }
}
