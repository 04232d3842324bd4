package org.kartotek.web.page;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

@FormAction
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class FormActionInterceptor implements Serializable {
    @AroundInvoke
    @Nullable
    Object showRefusal(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (Refusal refusal) {
            Feedback.show(refusal);
            return null;
        }
    }
}
