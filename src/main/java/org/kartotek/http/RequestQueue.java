package org.kartotek.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.kartotek.common.JobPace;
import org.kartotek.store.InstallationSettings;

/** Takes each request through the {@link ConcurrencyLimiter}, unless the {@link OverloadPolicy} refuses it. */
final class RequestQueue {

    interface Work {
        void run() throws IOException, ServletException;
    }

    /** Of the 1,000 threads in {@code preboot.txt}, the rest are for refusals and for what does not queue. */
    private static final int THREADS = 900;

    private static final ConcurrencyLimiter LIMITER =
            new ConcurrencyLimiter(2 * Runtime.getRuntime().availableProcessors(), Duration.ofMillis(500));
    private static final AtomicInteger IN_PROGRESS = new AtomicInteger();

    private final OverloadPolicy policy =
            new OverloadPolicy((int) InstallationSettings.number("KARTOTEK_REQUESTS_AT_ONCE", THREADS, 1, THREADS));
    private final long startedAt = System.nanoTime();

    static int inProgress() {
        return IN_PROGRESS.get();
    }

    static int waiting() {
        return LIMITER.waiting();
    }

    /** Does the work when it is the request's turn, or else answers at once that the server is busy. */
    void runOrRefuse(HttpServletRequest request, HttpServletResponse response, Work work)
            throws IOException, ServletException {
        if (RequestKind.skipsQueue(request)) {
            work.run();
        } else if (isRefused(request)) {
            BusyAnswer.send(request, response);
        } else {
            runInTurn(work);
        }
    }

    private boolean isRefused(HttpServletRequest request) {
        OverloadPolicy.Queue queue = new OverloadPolicy.Queue(inProgress(), waiting(), LIMITER.expectedWait());
        return policy.refuses(Duration.ofNanos(System.nanoTime() - startedAt), queue, RequestKind.isSave(request));
    }

    private static void runInTurn(Work work) throws IOException, ServletException {
        JobPace.countRequest();
        IN_PROGRESS.incrementAndGet();
        try {
            ConcurrencyLimiter.Permit permit = LIMITER.enter();
            try {
                work.run();
            } finally {
                LIMITER.leave(permit);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new ServletException("The server stopped while the request waited.", stopping);
        } finally {
            IN_PROGRESS.decrementAndGet();
        }
    }
}
