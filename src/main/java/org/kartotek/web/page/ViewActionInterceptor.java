package org.kartotek.web.page;

import jakarta.annotation.Priority;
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
    Object load(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (Refusal refusal) {
            Navigation.refuse(refusal);
            return null;
        }
    }
}
