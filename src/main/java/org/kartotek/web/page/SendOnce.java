package org.kartotek.web.page;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ActionEvent;
import jakarta.faces.event.ActionListener;
import jakarta.faces.event.ActionListenerWrapper;
import java.util.Map;
import org.kartotek.common.Messages;

/**
 * Makes a form that is sent twice act once. The actions of one open page run one at a time, and none runs after {@link
 * Navigation#redirectAfterSave}. PrimeFaces only disables the button in the browser, which does not stop a request that is sent
 * again.
 */
public class SendOnce extends ActionListenerWrapper {
    private static final String NEXT_ADDRESS = "kartotek.nextAddress";

    private final ActionListener wrapped;

    public SendOnce(ActionListener wrapped) {
        this.wrapped = wrapped;
    }

    /** Remembers where the saved page led. The header tells forms.js to discard the form's draft. */
    static void finish(String address) {
        Navigation.response().setHeader("X-Form-Saved", "true");
        Map<String, Object> page =
                FacesContext.getCurrentInstance().getViewRoot().getViewMap(false);
        if (page != null) {
            page.put(NEXT_ADDRESS, address);
        }
    }

    @Override
    public ActionListener getWrapped() {
        return wrapped;
    }

    @Override
    public void processAction(ActionEvent event) {
        Map<String, Object> page = event.getFacesContext().getViewRoot().getViewMap(false);
        if (page == null) {
            wrapped.processAction(event);
            return;
        }
        synchronized (page) {
            if (page.get(NEXT_ADDRESS) instanceof String address) {
                Feedback.warn(Messages.text("form.sentAlready"));
                finish(address);
                Navigation.redirect(address);
            } else {
                wrapped.processAction(event);
            }
        }
    }
}
