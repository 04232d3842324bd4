package org.kartotek.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecoveryService;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class RecoveryPage {
    @Inject
    private RecoveryService recovery;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();

    @FormAction
    public void recover() {
        String number = Input.required("record", form.text("record"), Limits.NUMBER);
        recovery.recover(caller.get(), number, form.all().without("record"));
        Navigation.done("/admin/recover", "recover.done", number);
    }

    public Form getForm() {
        return form;
    }
}
