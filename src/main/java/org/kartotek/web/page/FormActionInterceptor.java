package org.kartotek.web.page;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.http.CurrentCaller;
import org.kartotek.secondperson.PendingChangeService;

@FormAction
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class FormActionInterceptor implements Serializable {
    @Inject
    private PendingChangeService pendingChanges;

    @Inject
    private CurrentCaller caller;

    @AroundInvoke
    @Nullable
    Object showRefusal(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (Refusal refusal) {
            refusal.heldCall().ifPresentOrElse(this::hold, () -> Feedback.show(refusal));
            return null;
        }
    }

    private void hold(HeldCall call) {
        try {
            Navigation.redirectAfterSave(
                    "/admin/pending-change?id=" + pendingChanges.hold(caller.get(), call), "pending.held");
        } catch (Refusal notHeld) {
            Feedback.show(notHeld);
        }
    }
}
