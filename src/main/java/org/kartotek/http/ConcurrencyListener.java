package org.kartotek.http;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.kartotek.store.InstallationSettings;

/**
 * Takes each request through the {@link ConcurrencyLimiter}, unless the {@link OverloadPolicy} refuses it. It is a
 * listener because a filter would run after authentication, which already uses the database. A listener cannot answer,
 * so it marks a refused request, and {@link Authentication} sends the {@link BusyAnswer}.
 */
@WebListener
public class ConcurrencyListener implements ServletRequestListener {
    private static final String PERMIT = "kartotek.permit";
    private static final String REFUSED = "kartotek.refusedAsBusy";

    /** Of the 1,000 threads in {@code preboot.txt}, the rest are for refusals and for what does not queue. */
    private static final int THREADS = 900;

    private static final ConcurrencyLimiter LIMITER =
            new ConcurrencyLimiter(2 * Runtime.getRuntime().availableProcessors(), Duration.ofMillis(500));
    private static final Set<Thread> IN_PROGRESS = ConcurrentHashMap.newKeySet();

    private final OverloadPolicy policy = new OverloadPolicy(mostInProgress());
    private final long startedAt = System.nanoTime();

    private static int mostInProgress() {
        return (int) InstallationSettings.number("KARTOTEK_REQUESTS_AT_ONCE", THREADS, 1, THREADS);
    }

    static boolean isRefused(HttpServletRequest request) {
        return request.getAttribute(REFUSED) != null;
    }

    static int inProgress() {
        return IN_PROGRESS.size();
    }

    static int waiting() {
        return LIMITER.waiting();
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        if (event.getServletRequest() instanceof HttpServletRequest request
                && !RequestKind.skipsQueue(request)
                && request.getAttribute(PERMIT) == null
                && !isRefused(request)) {
            OverloadPolicy.Queue queue = new OverloadPolicy.Queue(inProgress(), waiting(), LIMITER.expectedWait());
            if (policy.refuses(Duration.ofNanos(System.nanoTime() - startedAt), queue, RequestKind.isSave(request))) {
                request.setAttribute(REFUSED, true);
            } else {
                enter(request);
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        IN_PROGRESS.remove(Thread.currentThread());
        if (event.getServletRequest().getAttribute(PERMIT) instanceof ConcurrencyLimiter.Permit permit) {
            LIMITER.leave(permit);
        }
    }

    private void enter(HttpServletRequest request) {
        IN_PROGRESS.add(Thread.currentThread());
        try {
            request.setAttribute(PERMIT, LIMITER.enter());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
