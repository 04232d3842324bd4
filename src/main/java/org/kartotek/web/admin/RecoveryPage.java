package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.RecoveryService;
import org.kartotek.web.page.CheckStep;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

/** Recovers the case in the address, or else a record. */
@Named
@ViewScoped
public class RecoveryPage implements Serializable {
    @Inject
    private RecoveryService recovery;

    @Inject
    private CheckStep check;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private @Nullable String caseId;

    public void load() {
        caseId = Navigation.parameter("case");
        form.with("record", Navigation.parameter("record"));
    }

    @FormAction
    public void recover() {
        if (check.passes(this::store)) {
            store();
            Navigation.done("/admin/recover", isOfCase() ? "recover.done.case" : "recover.done", form.text("record"));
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
        Edit edit = form.all().without("record");
        if (caseId != null) {
            recovery.recoverCase(caller.get(), new CaseId(caseId), edit, Precondition.ANYTHING);
            return;
        }
        // Without a record the service cannot look at the other fields, so what they lack is said here.
        String number = form.text("record").strip();
        FieldErrors errors = new FieldErrors();
        errors.run(() -> recovery.checkNumber(caller.get(), number));
        errors.run(() -> Input.required("responsible", form.text("responsible"), Limits.NAME));
        errors.run(() -> Input.required("reason", form.text("reason"), Limits.MESSAGE));
        errors.finish();
        recovery.recover(caller.get(), new RecordId(number), edit, Precondition.ANYTHING);
    }
}
