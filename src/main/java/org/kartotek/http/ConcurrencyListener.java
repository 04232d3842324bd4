package org.kartotek.http;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;

/** Takes each request through the {@link ConcurrencyLimiter}. A filter would come after authentication, which already uses the database. */
@WebListener
public class ConcurrencyListener implements ServletRequestListener {
    private static final String TURN = "kartotek.turn";

    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(2 * Runtime.getRuntime().availableProcessors(), Duration.ofMillis(500));

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        if (event.getServletRequest() instanceof HttpServletRequest request
                && !RequestKind.isUrgent(request)
                && request.getAttribute(TURN) == null) {
            try {
                request.setAttribute(TURN, limiter.enter());
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(TURN) instanceof ConcurrencyLimiter.Permit turn) {
            limiter.leave(turn);
        }
    }
}
