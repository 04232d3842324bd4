package org.kartotek.web.page;

import jakarta.annotation.Priority;
import jakarta.faces.context.FacesContext;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

@ViewAction
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class ViewActionInterceptor implements Serializable {
    @AroundInvoke
    @Nullable
    Object showErrorPage(InvocationContext call) throws Exception {
        // A HEAD request is shown nothing, so nothing is loaded, logged as viewed or marked as read.
        if (Navigation.request().getMethod().equals("HEAD")) {
            Navigation.response().setContentType("text/html;charset=UTF-8");
            FacesContext.getCurrentInstance().responseComplete();
            return null;
        }
        try {
            return call.proceed();
        } catch (Refusal refusal) {
            Navigation.sendRefusal(refusal);
            return null;
        }
    }
}
