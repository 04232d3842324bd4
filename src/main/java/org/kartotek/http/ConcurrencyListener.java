package org.kartotek.http;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;

/**
 * Takes each request through the {@link ConcurrencyLimiter}. It is a listener because a filter would run after
 * authentication, which already uses the database.
 */
@WebListener
public class ConcurrencyListener implements ServletRequestListener {
    private static final String PERMIT = "kartotek.permit";

    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(2 * Runtime.getRuntime().availableProcessors(), Duration.ofMillis(500));

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        if (event.getServletRequest() instanceof HttpServletRequest request
                && !RequestKind.skipsQueue(request)
                && request.getAttribute(PERMIT) == null) {
            try {
                request.setAttribute(PERMIT, limiter.enter());
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(PERMIT) instanceof ConcurrencyLimiter.Permit permit) {
            limiter.leave(permit);
        }
    }
}
