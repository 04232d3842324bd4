package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.Recovery;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

/** Recovers the case in the address, or else the record whose number is typed. */
@Named
@ViewScoped
public class RecoveryPage implements Serializable {
    @Inject
    private RecoveryService service;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private @Nullable CaseId caseId;

    public void load() {
        String id = Navigation.parameter("case");
        caseId = id == null ? null : new CaseId(id);
        form.with("record", Navigation.parameter("record"));
    }

    @FormAction
    public void recover() {
        if (check.passes(this::store)) {
            store();
            Navigation.redirectAfterSave(
                    "/admin/recover", isOfCase() ? "recover.done.case" : "recover.done", form.text("record"));
        }
    }

    public boolean isOfCase() {
        return caseId != null;
    }

    public Form getForm() {
        return form;
    }

    public CheckStep getCheck() {
        return check;
    }

    private void store() {
        Recovery recovery = form.all(Recovery.class);
        if (caseId != null) {
            service.recoverCase(caller.get(), caseId, recovery, Precondition.ANYTHING);
            return;
        }
        // Without a record the service cannot look at the other fields, so this page reports those that are empty.
        String number = form.text("record").strip();
        FieldErrors errors = new FieldErrors();
        errors.run(() -> service.requireKnownNumber(caller.get(), number));
        errors.run(() -> Input.required("responsible", form.text("responsible"), Limits.NAME));
        errors.run(() -> Input.required("reason", form.text("reason"), Limits.MESSAGE));
        errors.finish();
        service.recover(caller.get(), new RecordId(number), recovery, Precondition.ANYTHING);
    }
}
